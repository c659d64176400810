import java.util.*;

public class EntryUpdates {
  public static void main(String[] args) throws Exception {
    Map<String, Double> prices = new TreeMap<>(Map.of("x", 10.0, "y", 5.0));
    for (Map.Entry<String, Double> e : prices.entrySet()) System.out.println(e.setValue(e.getValue() * 2));
    prices.replaceAll((k, v) -> v / 4);
    System.out.println(prices);
    System.out.println(prices.replace("x", 1.0) + " " + prices.replace("z", 1.0) + " " + prices.replace("y", 2.5, 3.0));
    System.out.println(prices);
  }
}
