import java.math.*;
import java.text.*;
import java.util.*;

public class MoneyFormats {
  public static void main(String[] args) throws Exception {
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.US);
    symbols.setGroupingSeparator('.'); symbols.setDecimalSeparator(',');
    DecimalFormat f = new DecimalFormat("#,##0.00", symbols);
    System.out.println(f.format(1234567.891));
    System.out.println(f.parse("1.234,5").doubleValue());
    System.out.println(new DecimalFormat("0.0", DecimalFormatSymbols.getInstance(Locale.GERMANY)).format(2.25));
    System.out.println(new DecimalFormat("#.##").format(3.0));
    System.out.println(new DecimalFormat("000").format(7L));
    f.setParseBigDecimal(true);
    System.out.println(((BigDecimal) f.parse("10,10")).scale());
  }
}
