import java.math.*;
import java.util.*;

public class InterestTables {
  public static void main(String[] args) throws Exception {
    MathContext mc = MathContext.DECIMAL64; BigDecimal balance = new BigDecimal(1000), rate = new BigDecimal("5").divide(new BigDecimal(1200), mc);
    for (int m = 0; m < 3; m++) { balance = balance.add(balance.multiply(rate, mc)).setScale(2, BigDecimal.ROUND_HALF_EVEN); System.out.println(balance); }
    System.out.println(rate);
    System.out.println(BigDecimal.ONE.add(rate).pow(-12, mc));
    System.out.println(new BigDecimal("2").sqrt(new MathContext(5)));
    System.out.println(new BigDecimal("0.00").stripTrailingZeros() + " " + new BigDecimal(0.5));
  }
}
