import java.math.*;
import java.util.*;

public class Medians {
  static <T extends Number & Comparable<T>> double median(List<T> l) { List<T> s = l.stream().sorted().toList(); int n = s.size(); return (s.get(n / 2).doubleValue() + s.get((n - 1) / 2).doubleValue()) / 2; }

  public static void main(String[] args) throws Exception {
    System.out.println(median(List.of(3, 1, 2, 10)) + " " + median(List.of(2.0)) + " " + median(Arrays.asList(BigDecimal.ONE, BigDecimal.TEN)) + " " + median(List.of(5L, 7L)));
  }
}
