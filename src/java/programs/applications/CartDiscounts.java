import java.util.*;
import java.util.stream.*;

public class CartDiscounts {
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
  interface Discount { double apply(Item i); Discount NONE = i -> 0; static Discount percent(int p) { return i -> i.getPrice() * p / 100; } }

  public static void main(String[] args) throws Exception {
    Map<String, Discount> by = Map.of("food", Discount.percent(50), "ware", i -> i.getQty());
    System.out.println(items.stream().map(i -> by.getOrDefault(i.getKind(), Discount.NONE).apply(i)).toList());
    System.out.println(items.stream().collect(Collectors.summingDouble(Item::getPrice)));
    System.out.println(items.stream().reduce(0, (n, i) -> n + i.getQty(), Integer::sum) / 2);
  }
}
