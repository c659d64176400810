import java.util.*;
import java.util.function.*;

public class Callbacks {
  static void run(Runnable r) { System.out.println("runnable"); r.run(); }
  static <T> T run(Supplier<T> s) { System.out.println("supplier"); return s.get(); }

  public static void main(String[] args) throws Exception {
    run(() -> { System.out.println("a"); }); System.out.println(run(() -> { return 3; }) / 2); System.out.println(run(() -> "x"));
    List<String> log = new ArrayList<>();
    Consumer<String> keep = log::add; keep.andThen(s -> log.add(s + s)).accept("k");
    System.out.println(log);
  }
}
