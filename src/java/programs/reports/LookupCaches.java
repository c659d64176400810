import java.util.*;

public class LookupCaches {
  static abstract class Cache<K, V> { private final Map<K, V> known = new HashMap<>(); int misses; protected abstract V load(K k); V get(K k) { return known.computeIfAbsent(k, key -> { misses++; return load(key); }); } public String toString() { return known.toString(); } }

  public static void main(String[] args) throws Exception {
    Cache<Integer, Double> c = new Cache<>() { protected Double load(Integer n) { return n / 2 * 1.0; } };
    System.out.println(c.get(5) + c.get(5) + c.get(17) + " " + c.misses + c);
  }
}
