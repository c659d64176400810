import java.util.*;

public class Paging {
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
    for (int page = 0; page * 2 < items.size(); page++) System.out.println(items.subList(page * 2, Math.min(items.size(), page * 2 + 2)));
    try { items.subList(4, 6); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    items.subList(1, 3).clear();
    System.out.println(items);
    System.out.println((int) Math.ceil(items.size() / 2.0));
  }
}
