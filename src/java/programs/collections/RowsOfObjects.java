import java.util.*;

public class RowsOfObjects {
  public static void main(String[] args) throws Exception {
    List<Object[]> rows = new ArrayList<>();
    rows.add(new Object[] {"tea", 2, 3.0, true, null, 7L});
    for (Object[] r : rows) System.out.println(r[0] + " " + (Integer) r[1] / 4 + " " + (Double) r[2] / 2 + " " + ((Number) r[5]).doubleValue() + " " + Arrays.toString(r));
    Map<String, Object> row = new HashMap<>(); row.put("total", 10.0); row.put("tags", List.of("x"));
    System.out.println(row);
    System.out.println(row.get("total") instanceof Double);
    System.out.println(String.format("%s %s", row.get("total"), row.get("tags")));
    System.out.println(String.format("%s", row.get("tags")));
  }
}
