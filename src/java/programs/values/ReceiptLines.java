import java.util.*;

public class ReceiptLines {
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
    StringBuilder out = new StringBuilder();
    for (Item i : items) out.append(String.format("%-6s%3d x %6.2f%n", i.getName(), i.getQty(), i.getPrice()));
    out.setLength(out.length() - 1); out.insert(0, 2.0).insert(0, '#').append(1.5f).append((Object) null).append(3L);
    System.out.println(out);
    System.out.println("%s has %d%% %b %c %5.2s|".formatted("x", 5, null, 'y', "abc"));
  }
}
