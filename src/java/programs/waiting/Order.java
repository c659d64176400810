import java.util.*;

public class Order {
  static int total;
  static int[] cells = new int[3];

  static int get(int value) { return Remote.number(value); }
  static int bump() { total += 100; return get(1); }
  static int factorial(int n) { return n < 2 ? get(1) : n * factorial(n - 1); }
  static void show(Object value) { System.out.println(value + ", " + Remote.asked()); }

  static String guarded(String text) {
    try {
      return Remote.text(text);
    } catch (IllegalStateException e) {
      return Remote.text("caught") + " " + e.getMessage();
    } finally {
      Remote.text("finally");
    }
  }

  static class Handle implements AutoCloseable {
    final String name;
    Handle(String name) { this.name = Remote.text(name); }
    public void close() { Remote.text("close-" + name); }
  }

  public static void main(String[] args) {
    show(get(7) / get(2) + get(3) * get(4));
    show(get(0) > 0 && get(1) > 0 || get(2) > 0);
    total = 1;
    total += bump();
    show(total);
    cells[get(1)] += get(5);
    cells[get(2)]++;
    show(Arrays.toString(cells));
    show(factorial(4));
    show(guarded("good"));
    show(guarded("bad"));
    try (Handle a = new Handle("a"); Handle b = new Handle("b")) {
      Remote.text("bad");
    } catch (RuntimeException e) {
      show(e.getMessage());
    }
    int sum = 0;
    outer:
    for (int i = get(0); i < get(3); i += get(1)) {
      for (int j : new int[] {get(8), 9}) {
        if (i == 1) continue outer;
        sum += j;
      }
    }
    show(sum);
    do sum -= 20; while (get(sum) > 0);
    show(switch (Remote.text("b")) {
      case "a" -> 1;
      case "b" -> { int x = get(2); yield x + get(3); }
      default -> 0;
    });
    show(Remote.text("abc").toUpperCase().length() + "" + (char) (get(1) + 'a') + (long) get(2) + (double) get(3));
    Object found = Remote.text("x");
    if (found instanceof String s && Remote.text(s).equals("x")) show(s);
  }
}
