import java.util.*;
import java.util.stream.*;

public class CrossTotals {
  public static void main(String[] args) throws Exception {
    int[][] t = {{1, 2, 3}, {4, 5, 6}};
    System.out.println(IntStream.range(0, 3).map(c -> Arrays.stream(t).mapToInt(r -> r[c]).sum()).boxed().toList());
    System.out.println(Arrays.stream(t).flatMapToInt(Arrays::stream).average().getAsDouble());
    System.out.println(Arrays.stream(t).map(Arrays::toString).collect(Collectors.joining(";")));
    System.out.println(t[1].length * t.length);
  }
}
