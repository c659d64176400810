import java.math.*;
import java.text.*;
import java.util.*;

public class LocalNumbers {
  public static void main(String[] args) throws Exception {
    NumberFormat percent = NumberFormat.getPercentInstance(); percent.setMinimumFractionDigits(1);
    NumberFormat plain = NumberFormat.getInstance(Locale.GERMANY); plain.setMaximumFractionDigits(1); plain.setRoundingMode(RoundingMode.DOWN);
    System.out.println(percent.format(0.256));
    System.out.println(plain.format(1234.99));
    System.out.println(NumberFormat.getCurrencyInstance(Locale.US).format(new BigDecimal("-5.5")));
    System.out.println(plain.parse("1.234,5").intValue() / 2);
    System.out.println(Currency.getInstance("JPY").getDefaultFractionDigits());
    try { plain.parse("abc"); } catch (ParseException e) { System.out.println(e.getMessage()); }
  }
}
