import java.util.*;

public class GroupFooters {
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
    items.sort(Comparator.comparing(Item::getKind)); String kind = null; double sum = 0;
    for (Item i : items) { if (!i.getKind().equals(kind)) { if (kind != null) System.out.println(kind + ": " + sum); kind = i.getKind(); sum = 0; } sum += i.getQty(); }
    System.out.println(kind + ": " + sum);
  }
}
