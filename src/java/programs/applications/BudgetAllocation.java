import java.math.*;
import java.util.*;
import java.util.stream.*;

public class BudgetAllocation {
  public static void main(String[] args) throws Exception {
    long cents = 10000; int[] weights = {1, 1, 1}; long[] parts = new long[weights.length]; long left = cents;
    for (int i = 0; i < parts.length; i++) left -= parts[i] = cents * weights[i] / IntStream.of(weights).sum();
    for (int i = 0; left-- > 0; i++) parts[i]++;
    System.out.println(Arrays.toString(parts) + LongStream.of(parts).mapToObj(c -> BigDecimal.valueOf(c, 2)).toList());
    System.out.println(Arrays.stream(parts).asDoubleStream().map(c -> c / 100).max().getAsDouble());
  }
}
