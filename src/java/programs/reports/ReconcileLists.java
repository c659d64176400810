import java.math.*;
import java.util.*;

public class ReconcileLists {
  public static void main(String[] args) throws Exception {
    Map<String, BigDecimal> bank = Map.of("a", new BigDecimal("1.0"), "b", BigDecimal.TEN), books = Map.of("a", BigDecimal.ONE, "c", BigDecimal.ONE);
    SortedSet<String> keys = new TreeSet<>(bank.keySet()); keys.addAll(books.keySet());
    for (String k : keys) { BigDecimal d = bank.getOrDefault(k, BigDecimal.ZERO).subtract(books.getOrDefault(k, BigDecimal.ZERO)); System.out.println(k + d + (d.signum() == 0 ? "" : d.signum() > 0 ? " over" : " under")); }
    System.out.println(keys.first() + keys.headSet("c").size() + bank.equals(new HashMap<>(bank)));
  }
}
