import java.math.*;
import java.util.*;

public class NumberWrappers {
  public static void main(String[] args) throws Exception {
    Number[] all = {1, 2.0, 3L, new BigDecimal("4.50")};
    double sum = 0;
    for (Number n : all) { sum += n.doubleValue() / 2; System.out.println(n + " " + n.intValue() / 2); }
    Integer none = null; Double ratio = 3.0;
    System.out.println(sum);
    System.out.println(true ? 1 : 2.0);
    System.out.println(ratio.intValue() / 2 + " " + ratio.compareTo(3.0) + " " + (ratio == 3));
    try { int x = none; } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
