import java.math.*;
import java.util.*;

public class DescribingValues {
  static String describe(Object o) {
    if (o instanceof Double d && d / 2 > 1) return "big " + d;
    if (o instanceof Number n) return "number " + n.intValue();
    if (o instanceof String s && !s.isEmpty()) return "text " + s.charAt(0);
    if (o instanceof Map<?, ?> m) return "map " + m.size();
    if (o instanceof Object[] a) return "array " + a.length;
    if (!(o instanceof Collection<?> c)) return "other " + o;
    return "many " + c.size();
  }

  public static void main(String[] args) throws Exception {
    System.out.println(describe(3.0) + describe(2) + describe("x") + describe(Map.of()) + describe(new String[2]) + describe(Set.of(1)) + describe(null) + describe(true) + describe(BigDecimal.TEN));
  }
}
