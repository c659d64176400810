import java.util.*;

public class NestedLedger {
  public static void main(String[] args) throws Exception {
    Map<Integer, Map<String, List<Double>>> ledger = new TreeMap<>();
    ledger.computeIfAbsent(2024, y -> new TreeMap<>()).computeIfAbsent("rent", k -> new ArrayList<>()).add(900.0);
    ledger.get(2024).get("rent").add(950d);
    System.out.println(ledger);
    ledger.forEach((y, m) -> m.forEach((k, l) -> l.forEach(v -> System.out.println(y / 100 + k + v / 100))));
  }
}
