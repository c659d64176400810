import java.util.*;
import java.util.function.*;

public class SearchCriteria {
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
  static class Criteria { String kind; Double maxPrice; Integer minQty;
    Predicate<Item> toPredicate() { Predicate<Item> all = i -> true; if (kind != null) all = all.and(i -> kind.equals(i.getKind())); if (maxPrice != null) all = all.and(i -> i.getPrice() <= maxPrice); return all.and(i -> minQty == null || i.getQty() >= minQty); } }

  public static void main(String[] args) throws Exception {
    Criteria c = new Criteria(); c.maxPrice = Map.of("max", 2.0).get("max");
    System.out.println(items.stream().filter(c.toPredicate()).toList() + " " + c.maxPrice);
    System.out.println(items.stream().filter(c.toPredicate().negate()).map(Item::getPrice).map(String::valueOf).toList());
  }
}
