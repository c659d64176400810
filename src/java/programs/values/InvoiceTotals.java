import java.math.*;
import java.util.*;

public class InvoiceTotals {
  public static void main(String[] args) throws Exception {
    BigDecimal net = new BigDecimal("19.99").multiply(BigDecimal.valueOf(3));
    BigDecimal tax = net.multiply(new BigDecimal("0.075")).setScale(2, RoundingMode.HALF_UP);
    System.out.println(net + " " + tax + " " + net.add(tax).negate().abs());
    System.out.println(net.divide(BigDecimal.valueOf(7), 4, RoundingMode.HALF_EVEN));
    System.out.println(BigDecimal.valueOf(2.0) + " " + BigDecimal.valueOf(1234, 2) + " " + new BigDecimal("100.00").stripTrailingZeros());
    try { net.divide(BigDecimal.valueOf(7)); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { net.divide(BigDecimal.ZERO, 2, RoundingMode.UP); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
