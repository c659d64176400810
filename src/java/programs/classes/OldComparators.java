import java.io.*;
import java.util.*;

public class OldComparators {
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
  static class ByField implements Comparator<Item>, Serializable { final boolean up; ByField(boolean up) { this.up = up; } public int compare(Item a, Item b) { return Double.compare(a.getPrice(), b.getPrice()) * (up ? 1 : -1); } }

  public static void main(String[] args) throws Exception {
    Collections.sort(items, new ByField(false)); System.out.println(items);
    items.sort(new ByField(true).reversed().thenComparing(Item::getName).reversed()); System.out.println(items);
    Collections.sort(items, new Comparator<Item>() { @Override public int compare(Item a, Item b) { return a.getQty() - b.getQty(); } }); System.out.println(items);
  }
}
