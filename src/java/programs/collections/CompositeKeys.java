import java.util.*;

public class CompositeKeys {
  static class Key {
    final String code; final int year;
    Key(String code, int year) { this.code = code; this.year = year; }
    @Override public boolean equals(Object o) { if (this == o) return true; if (o == null || getClass() != o.getClass()) return false; Key k = (Key) o; return year == k.year && Objects.equals(code, k.code); }
    @Override public int hashCode() { return Objects.hash(code, year); }
  }

  public static void main(String[] args) throws Exception {
    Map<Key, String> m = new HashMap<>();
    m.put(new Key("A", 1), "x"); m.put(new Key("A", 1), "y");
    System.out.println(m.size() + m.get(new Key("A", 1)) + new Key("A", 1).hashCode());
  }
}
