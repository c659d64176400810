import java.util.*;
import java.util.function.*;

public class StockAlerts {
  static class Item {
    private final String name, kind;
    private int qty;
    private final double price;
    Item(String name, String kind, int qty, double price) { this.name = name; this.kind = kind; this.qty = qty; this.price = price; }
    public String getName() { return name; }
    public String getKind() { return kind; }
    public int getQty() { return qty; }
    public void setQty(int qty) { this.qty = qty; }
    public double getPrice() { return price; }
    @Override public String toString() { return name; }
  }
  static List<Item> items = new ArrayList<>(List.of(new Item("tea", "drink", 3, 2.0), new Item("bun", "food", 7, 1.25),
      new Item("jam", "food", 0, 4.0), new Item("cola", "drink", 12, 1.0), new Item("mug", "ware", 1, 9.99)));

  public static void main(String[] args) throws Exception {
    Map<Item, Integer> minimum = new HashMap<>(); items.forEach(i -> minimum.put(i, 4));
    BiPredicate<Item, Integer> low = (i, n) -> i.getQty() < n; ToIntFunction<Item> gap = i -> minimum.get(i) - i.getQty(); IntFunction<String> stars = "*"::repeat;
    System.out.println(items.stream().filter(i -> low.test(i, minimum.get(i))).mapToInt(gap).mapToObj(stars).toList());
    System.out.println(items.stream().max(Comparator.comparingInt(gap)).orElse(null));
  }
}
