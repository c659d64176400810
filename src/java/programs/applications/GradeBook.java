import java.util.*;
import java.util.stream.*;

public class GradeBook {
  public static void main(String[] args) throws Exception {
    Map<String, int[]> marks = new TreeMap<>();
    marks.put("Ann", new int[] {90, 75, 88}); marks.put("Bob", new int[] {});
    marks.forEach((name, m) -> { OptionalDouble avg = IntStream.of(m).average(); System.out.println(name + " " + (avg.isPresent() ? avg.getAsDouble() : "n/a") + " " + Arrays.stream(m).max().orElse(-1) / 2); });
    int[] sorted = Arrays.stream(marks.get("Ann")).sorted().toArray();
    System.out.println(sorted.length % 2 == 0 ? (sorted[0] + sorted[1]) / 2.0 : sorted[1]);
    System.out.println(Arrays.binarySearch(sorted, 80));
  }
}
