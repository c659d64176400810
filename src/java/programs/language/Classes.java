import java.util.*;

public class Classes {
  interface Named {
    String PREFIX = "the ";
    String getName();
    default String greet() { return "hello " + PREFIX + getName(); }
  }

  interface Rule { double apply(double amount); }

  enum Size implements Named {
    SMALL(1), LARGE(3) { @Override int weight() { return super.weight() * 10; } };
    private final int units;
    Size(int units) { this.units = units; }
    int weight() { return units; }
    public String getName() { return name().toLowerCase(); }
  }

  static abstract class Shape implements Named, Cloneable {
    static int made;
    static final List<String> LOG = new ArrayList<>();
    static { LOG.add("loaded"); }
    protected String name = "shape";
    private boolean open;
    { made++; }
    Shape() { this("plain", 0); LOG.add("no arguments"); }
    Shape(String name, int skip) { this.name = name; if (skip == 0) return; LOG.add("skipped"); }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public boolean isOpen() { return open; }
    public void open() { open = true; }
    abstract double area();
    private String secret() { return "base"; }
    String tell() { return secret(); }
    String scale(int by) { return "int " + by; }
    @Override public String toString() { return getName() + ":" + area(); }
    @Override public Shape clone() { try { return (Shape) super.clone(); } catch (CloneNotSupportedException e) { throw new RuntimeException(e); } }
  }

  static class Square extends Shape {
    private final int side;
    private String name = "hidden";
    Square() { side = 1; }
    Square(int side) { super("square", 1); this.side = side; }
    Square(long side) { this((int) side * 2); }
    Square(String side) { this(side == null ? 0 : Integer.parseInt(side)); }
    double area() { return side * side; }
    private String secret() { return "derived"; }
    String scale(String by) { return "text " + by + secret() + name; }
    @Override public String getName() { return super.getName().toUpperCase(); }
  }

  static class Problem extends RuntimeException {
    final int code;
    Problem(int code, Throwable cause) { super("problem " + code, cause); this.code = code; }
    @Override public String getMessage() { return super.getMessage() + "!"; }
  }

  static class Door implements AutoCloseable {
    public void close() { show("closed"); }
  }

  static class Holder<T extends Shape> {
    private T item;
    Holder<T> put(T item) { this.item = item; return this; }
    T getItem() { return item; }
  }

  private int clicks = 5;

  class Button {
    int start = clicks;
    Runnable press() {
      return new Runnable() { public void run() { clicks += start; Classes.this.report("pressed"); } };
    }
  }

  void report(String what, int... more) { show(what + clicks + more.length); }

  static void show(Object value) { System.out.println(value); }

  static String describe(Object thing) {
    if (!(thing instanceof Named named)) return "nameless";
    return named.greet();
  }

  public static void main(String[] args) {
    Shape plain = new Square(), big = new Square(3L);
    big.setName("big");
    Shape copy = big.clone();
    copy.open();
    show(plain + " " + big + " " + new Square((String) null) + Shape.made + Shape.LOG + copy.isOpen() + big.isOpen());
    Square square = new Holder<Square>().put(new Square("2")).getItem();
    show(square.scale(1) + square.scale("1") + square.tell() + square.getClass().getSimpleName() + square.equals(big));
    show(describe(square) + describe(Size.LARGE) + describe(1) + describe((Named) () -> "lambda"));
    for (Size size : Size.values()) {
      int bonus = switch (size) { case SMALL -> 1; case LARGE -> { int half = size.weight() / 4; yield half; } };
      show(size + " " + size.ordinal() + " " + bonus + " " + (Size.valueOf("SMALL") == size) + size.compareTo(Size.LARGE));
    }
    Rule tax = amount -> amount * 2;
    show(tax.apply(4));
    Classes outer = new Classes();
    outer.new Button().press().run();
    outer.report("more", 1, 2); outer.report("array", new int[3]);
    try (Door door = new Door()) {
      throw new Problem(7, new IllegalStateException("inner"));
    } catch (IllegalArgumentException | Problem e) {
      show(e.getMessage() + e.getCause().getMessage() + ((Problem) e).code);
    } finally {
      show("finally " + new java.io.IOException("disk") + new Problem(1, null).getClass().getName());
    }
    search:
    for (int row = 0; row < 3; row++) for (int column = 0; column < 3; column++) {
      if (column > row) continue search;
      if (row == 2) break search;
      show(row + "," + column);
    }
    class Local { String function = "local" + args.length; }
    var in = new Local();
    show(in.function);
  }
}
