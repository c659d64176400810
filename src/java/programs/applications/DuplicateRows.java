import java.util.*;

public class DuplicateRows {
  public static void main(String[] args) throws Exception {
    String[][] rows = {{"a", "1"}, {"b", "2"}, {"a", "1"}};
    Set<List<String>> seen = new HashSet<>();
    System.out.println(Arrays.stream(rows).map(Arrays::asList).filter(r -> !seen.add(r)).toList());
    System.out.println(Arrays.stream(rows).distinct().count());
    String[][] copy = new String[rows.length][]; System.arraycopy(rows, 0, copy, 0, 2);
    System.out.println(Arrays.deepToString(copy));
    System.out.println(String.join("|", rows[1]));
  }
}
