import java.util.*;

public class NullsLast {
  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>(Arrays.asList("b", null, "A", "c"));
    names.sort(Comparator.nullsLast(String::compareToIgnoreCase));
    System.out.println(names);
    System.out.println(names.stream().filter(Objects::nonNull).map(String::toUpperCase).toList());
    System.out.println(names.indexOf(null));
    try { Collections.sort(names); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { new TreeMap<String, String>().put(null, "x"); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
