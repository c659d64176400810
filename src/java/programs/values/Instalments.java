import java.math.*;
import java.util.*;

public class Instalments {
  public static void main(String[] args) throws Exception {
    BigDecimal[] parts = new BigDecimal("100.00").divideAndRemainder(new BigDecimal("3"));
    System.out.println(parts[0] + " " + parts[1]);
    System.out.println(new BigDecimal("12.50").movePointRight(2).intValueExact());
    System.out.println(new BigDecimal("1.10").equals(new BigDecimal("1.1")) + " " + new BigDecimal("1.10").compareTo(new BigDecimal("1.1")));
    System.out.println(new BigDecimal("1.05").pow(10).round(new MathContext(5)));
    System.out.println(new BigDecimal("7.9").toBigInteger());
    try { new BigDecimal("1.5").intValueExact(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
