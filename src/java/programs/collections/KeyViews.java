import java.util.*;

public class KeyViews {
  public static void main(String[] args) throws Exception {
    Map<String, Double> m = new LinkedHashMap<>();
    Set<String> keys = m.keySet(); Collection<Double> values = m.values();
    m.put("a", 1.0); m.put("b", 2.5); m.put("c", 3.0);
    System.out.println(keys + " " + values);
    keys.retainAll(List.of("a", "c")); values.removeIf(v -> v / 2 == 0.5);
    System.out.println(m);
    System.out.println(values.contains(3.0));
  }
}
