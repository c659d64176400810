import java.util.*;
import java.util.concurrent.atomic.*;

public class Counters {
  public static void main(String[] args) throws Exception {
    AtomicInteger next = new AtomicInteger(); AtomicLong bytes = new AtomicLong(5); AtomicReference<Double> total = new AtomicReference<>(0.0);
    List.of(1, 2).forEach(n -> { next.incrementAndGet(); bytes.addAndGet(n); total.updateAndGet(t -> t + n); });
    System.out.println(next + " " + bytes.get() / 3 + " " + total + " " + total.get() / 2);
    System.out.println(next.accumulateAndGet(9, Math::max) + " " + next.getAndUpdate(n -> n / 2) + next.get());
    System.out.println(String.format("INV-%04d", next.getAndIncrement()));
  }
}
