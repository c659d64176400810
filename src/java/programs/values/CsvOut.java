import java.io.*;
import java.nio.charset.*;
import java.util.*;

public class CsvOut {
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
    StringWriter text = new StringWriter();
    try (PrintWriter out = new PrintWriter(text)) { out.println("name;price"); for (Item i : items) { out.print(i.getName()); out.print(';'); out.println(i.getPrice()); } out.printf("%d rows%n", items.size()); }
    System.out.print(text);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (BufferedWriter w = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) { w.write('\ufeff'); w.write("é"); w.newLine(); w.append("x").append(','); }
    System.out.println(Arrays.toString(bytes.toByteArray()));
  }
}
