import java.math.*;
import java.util.*;

public class ComparableMoney {
  record Money(BigDecimal amount, String code) implements Comparable<Money> {
    Money { Objects.requireNonNull(code, "code"); amount = amount.setScale(2, RoundingMode.HALF_UP); }
    static Money of(double d) { return new Money(BigDecimal.valueOf(d), "EUR"); }
    public int compareTo(Money o) { return amount.compareTo(o.amount); } }
  static <T extends Comparable<T>> T clamp(T v, T low, T high) { return v.compareTo(low) < 0 ? low : v.compareTo(high) > 0 ? high : v; }

  public static void main(String[] args) throws Exception {
    System.out.println(new TreeSet<>(List.of(Money.of(2), Money.of(1.005), Money.of(2.001))));
    System.out.println(Money.of(1).equals(Money.of(1.0)));
    System.out.println(clamp(9.0, 1.0, 5.0) / 2 + " " + clamp(9, 1, 5) / 2 + clamp("m", "a", "c"));
    try { new Money(BigDecimal.ONE, null); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
  }
}
