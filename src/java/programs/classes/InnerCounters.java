import java.util.*;
import java.util.function.*;

public class InnerCounters {
  static class Cart { private int total; private String name = "cart"; class Line { private String name = "line"; Line(int n) { total += n; } String show() { return name + Cart.this.name + total; } } Runnable adder(int n) { return new Runnable() { public void run() { new Line(n); } }; } }

  public static void main(String[] args) throws Exception {
    Cart cart = new Cart(); cart.adder(2).run();
    System.out.println(cart.new Line(3).show());
    List<Supplier<Integer>> later = new ArrayList<>();
    for (int i = 0; i < 3; i++) { int n = i * i; later.add(() -> n); }
    System.out.println(later.stream().map(Supplier::get).toList());
  }
}
