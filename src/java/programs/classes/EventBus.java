import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class EventBus {
  static class Bus { final Map<Class<?>, List<Consumer<Object>>> all = new HashMap<>();
    <T> void on(Class<T> type, Consumer<T> c) { all.computeIfAbsent(type, k -> new CopyOnWriteArrayList<>()).add(e -> c.accept(type.cast(e))); }
    void post(Object e) { all.getOrDefault(e.getClass(), List.of()).forEach(c -> c.accept(e)); } }
  record Paid(int cents) {}

  public static void main(String[] args) throws Exception {
    Bus bus = new Bus(); bus.on(Paid.class, e -> System.out.println(e.cents() / 100)); bus.on(String.class, s -> System.out.println(s.length() / 2));
    bus.post(new Paid(250)); bus.post("abc"); bus.post(1);
  }
}
