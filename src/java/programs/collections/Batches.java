import java.util.*;
import java.util.stream.*;

public class Batches {
  public static void main(String[] args) throws Exception {
    List<Integer> ids = IntStream.rangeClosed(1, 7).boxed().collect(Collectors.toList());
    System.out.println(IntStream.range(0, (ids.size() + 2) / 3).mapToObj(i -> ids.subList(i * 3, Math.min(ids.size(), i * 3 + 3))).toList());
    System.out.println(Stream.iterate(1, n -> n < 40, n -> n * 3).dropWhile(n -> n < 3).toList());
    System.out.println(LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b));
    System.out.println(Arrays.toString(ids.stream().mapToInt(i -> i * i).filter(i -> i % 2 == 1).toArray()));
  }
}
