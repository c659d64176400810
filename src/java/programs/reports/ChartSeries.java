import java.util.*;
import java.util.stream.*;

public class ChartSeries {
  public static void main(String[] args) throws Exception {
    Map<String, Number[]> series = new LinkedHashMap<>();
    series.put("a", new Number[] {1, 2.0, 3f}); series.put("b", new Integer[] {4, 5});
    series.forEach((k, v) -> System.out.println(k + Arrays.toString(v) + Arrays.stream(v).mapToDouble(Number::doubleValue).sum() + " " + Stream.of(v).map(Number::longValue).toList()));
  }
}
