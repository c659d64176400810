import java.math.*;
import java.util.*;

public class ConstructorOverloads {
  static class Money { final String how; Money(long cents) { how = "cents"; } Money(double amount) { how = "amount"; } Money(String text) { this(Double.parseDouble(text)); } Money(BigDecimal b) { this(b.longValue()); } Money(int a, int... more) { how = "parts" + more.length; } }
  static class Euro extends Money { Euro() { super(2.0); } }

  public static void main(String[] args) throws Exception {
    System.out.println(new Money(5).how + new Money(5.0).how + new Money("5").how + new Money(BigDecimal.ONE).how + new Money(1, 2).how + new Euro().how);
  }
}
