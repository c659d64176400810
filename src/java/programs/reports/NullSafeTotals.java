import java.math.*;
import java.util.*;

public class NullSafeTotals {
  static BigDecimal nz(BigDecimal b) { return b == null ? BigDecimal.ZERO : b; } static int nz(Integer i) { return i != null ? i : 0; } static double nz(Double d) { return Optional.ofNullable(d).orElse(0.0); } static String nz(String s) { return s == null ? "" : s; }

  public static void main(String[] args) throws Exception {
    Map<String, Integer> q = new HashMap<>(); Map<String, Double> w = new HashMap<>(Map.of("a", 3.0));
    System.out.println(nz(q.get("a")) + " " + nz(w.get("a")) / 2 + " " + nz(w.get("b")) + nz((String) null) + nz((BigDecimal) null) + nz(5) / 2);
  }
}
