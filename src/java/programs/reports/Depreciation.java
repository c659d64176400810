import java.math.*;
import java.util.*;

public class Depreciation {
  public static void main(String[] args) throws Exception {
    BigDecimal value = BigDecimal.valueOf(10000L); final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    for (int y = 1; y < 4; y++) { BigDecimal loss = value.multiply(BigDecimal.valueOf(33.3)).divide(HUNDRED); value = value.subtract(loss); System.out.println(y + " " + loss + " " + String.format("%,12.2f", value) + " " + value.setScale(0, RoundingMode.FLOOR).intValue() % 100); }
  }
}
