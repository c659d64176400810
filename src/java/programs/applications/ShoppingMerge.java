import java.util.*;

public class ShoppingMerge {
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
    Map<String, Item> cart = new LinkedHashMap<>();
    for (Item i : items) cart.merge(i.getKind(), i, (a, b) -> { a.setQty(a.getQty() + b.getQty()); return a; });
    cart.values().forEach(i -> System.out.format("%s=%d ", i, i.getQty())); System.out.println();
    System.out.println(cart.remove("ware") + " " + cart.remove("none") + " " + cart.keySet().stream().findFirst().orElse(null));
    System.out.println(new ArrayList<>(cart.values()).get(1).getQty() / 2);
    System.out.println(cart.keySet().toArray(new String[0])[0].length());
  }
}
