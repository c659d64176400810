import java.math.*;
import java.util.*;

public class AmountInWords {
  static final String[] SMALL = {"", "one", "two", "three"};
  static String words(long n) { return n < 4 ? SMALL[(int) n] : n >= 1000 ? words(n / 1000) + " thousand " + words(n % 1000) : words(n / 100) + " hundred " + words(n % 100); }

  public static void main(String[] args) throws Exception {
    BigDecimal amount = new BigDecimal("2301.07");
    System.out.println(words(amount.longValue()).trim() + " and " + amount.remainder(BigDecimal.ONE).multiply(BigDecimal.valueOf(100)).intValue() + "/100");
    System.out.println(amount.subtract(new BigDecimal(amount.intValue())).unscaledValue());
  }
}
