import java.util.*;

public class DefaultingMap {
  static class Totals extends TreeMap<String, Double> {
    @Override public Double get(Object key) { return containsKey(key) ? super.get(key) : 0.0; }
    void add(String key, double amount) { put(key, get(key) + amount); }
    @Override public String toString() { return "Totals" + super.toString(); }
  }

  public static void main(String[] args) throws Exception {
    Totals t = new Totals(); t.add("a", 2); t.add("a", 3);
    Map<String, Double> m = t;
    System.out.println(t);
    System.out.println(m.get("zz"));
    System.out.println(m.get("a") / 2);
  }
}
