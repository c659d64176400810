import java.math.*;
import java.util.*;

public class RoundingRules {
  public static void main(String[] args) throws Exception {
    for (RoundingMode m : List.of(RoundingMode.HALF_UP, RoundingMode.HALF_EVEN, RoundingMode.CEILING, RoundingMode.valueOf("DOWN"))) System.out.println(m + " " + new BigDecimal("-2.345").setScale(2, m) + " " + new BigDecimal("12.37").divide(new BigDecimal("0.05"), 0, m).multiply(new BigDecimal("0.05")));
    System.out.println(Math.ceil(1201 / 500.0) * 500 + " " + Math.round(1.005 * 100) / 100.0 + " " + (0.1 + 0.2) + " " + 5 % 1.5 + " " + -0.0);
  }
}
