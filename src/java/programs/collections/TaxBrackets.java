import java.util.*;

public class TaxBrackets {
  public static void main(String[] args) throws Exception {
    NavigableMap<Integer, Double> rates = new TreeMap<>(Map.of(0, 0.0, 10000, 0.2, 50000, 0.4));
    System.out.println(rates.floorEntry(9999).getValue());
    System.out.println(rates.ceilingKey(10001) + " " + rates.higherKey(50000) + " " + rates.lowerEntry(10000));
    System.out.println(rates.headMap(50000) + " " + rates.tailMap(10000, false));
    System.out.println(rates.descendingMap().firstKey());
    System.out.println(rates.subMap(0, true, 10000, true).keySet());
    System.out.println(rates.pollFirstEntry() + " " + rates);
  }
}
