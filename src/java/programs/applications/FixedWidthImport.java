import java.math.*;
import java.time.*;
import java.time.format.*;
import java.util.*;

public class FixedWidthImport {
  public static void main(String[] args) throws Exception {
    String line = "00042ACME      20240131000012345-";
    int id = Integer.valueOf(line.substring(0, 5)); LocalDate day = LocalDate.parse(line.substring(15, 23), DateTimeFormatter.BASIC_ISO_DATE);
    BigDecimal amount = new BigDecimal(line.substring(23, 32)).movePointLeft(2);
    System.out.println(id + line.substring(5, 15).stripTrailing() + day + (line.endsWith("-") ? amount.negate() : amount));
    System.out.println(String.format("%9s", amount.unscaledValue()).replace(' ', '0'));
    System.out.println(String.format("%012.3f|%-6b|%S", amount, true, "x"));
  }
}
