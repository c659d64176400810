import java.util.*;
import java.util.function.*;

public class Dispatch {
  interface Source {
    String read();
    default String twice() { return read() + read(); }
  }
  static class Near implements Source { public String read() { return "near"; } }
  static class Far implements Source { public String read() { return Remote.text("far"); } }
  static class Farther extends Far { public String read() { return super.read() + "ther"; } }
  static class Nearer extends Far { public String read() { return "nearer"; } }

  abstract static class Screen {
    String first = Remote.text("field");
    String second = first + "!";
    Screen(String name) { Remote.text(name); }
    Screen() { this("default"); Remote.text("after-this"); }
    abstract int load();
    int open() { return load() + 1; }
  }
  static class Orders extends Screen {
    int count = 2;
    { count += Remote.number(3); }
    Orders() { count *= 2; }
    int load() { return Remote.number(count); }
  }
  static class Plain extends Screen {
    final String copy;
    Plain() { super("plain"); copy = second; }
    int load() { return copy.length(); }
  }

  enum Step {
    LOCAL { int run() { return 1; } },
    REMOTE { int run() { return Remote.number(2); } };
    abstract int run();
  }

  record Key(String name) {
    String resolved() { return Remote.text(name); }
  }

  static class Lazy {
    private String value;
    public String getValue() { if (value == null) value = Remote.text("lazy"); return value; }
    public void setValue(String value) { this.value = Remote.text(value); }
  }

  static <T> T retry(Supplier<T> work) {
    try { return work.get(); } catch (IllegalStateException e) { return null; }
  }
  static String pick(int n) { return "int" + Remote.number(n); }
  static String pick(String s) { return "text" + s; }
  static void show(Object value) { System.out.println(value + ", " + Remote.asked()); }

  public static void main(String[] args) {
    Source lambda = () -> Remote.text("lambda");
    Source anonymous = new Source() { public String read() { return Remote.text("anonymous"); } };
    for (Source source : List.of(new Near(), new Far(), new Farther(), new Nearer(), lambda, anonymous)) show(source.twice());
    show(new Orders().open());
    show(new Plain().open());
    for (Step step : Step.values()) show(step.run());
    show(new Key("key").resolved());
    Lazy lazy = new Lazy();
    show(lazy.getValue() + lazy.getValue());
    lazy.setValue("set");
    show(lazy.getValue());
    show(retry(() -> Remote.text("bad")) + " " + retry(() -> "local"));
    Supplier<Screen> make = Orders::new;
    show(make.get().second);
    Function<String, String> fetch = Remote::text;
    show(fetch.apply("reference"));
    Runnable task = () -> Remote.text("task");
    task.run();
    show(pick(1) + pick("a"));
  }
}
