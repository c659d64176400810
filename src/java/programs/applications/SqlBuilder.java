import java.util.*;

public class SqlBuilder {
  public static void main(String[] args) throws Exception {
    StringBuffer sql = new StringBuffer("select * from t where 1=1"); List<Object> values = new ArrayList<>();
    Integer min = 0; String name = " ";
    if (min != null && min >= 0) { sql.append(" and n >= ?"); values.add(min); }
    if (name != null && !name.trim().equals("")) values.add("%" + name + "%");
    values.add(1.0f); values.add('c'); values.add((short) 3);
    System.out.println(sql.replace(7, 8, "id").delete(sql.indexOf("1=1"), sql.indexOf("1=1") + 8));
    System.out.println(values);
    System.out.println(sql.toString().toUpperCase().contains("WHERE") + " " + sql.charAt(0) + sql.subSequence(1, 3));
  }
}
