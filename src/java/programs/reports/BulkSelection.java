import java.util.*;
import java.util.stream.*;

public class BulkSelection {
  public static void main(String[] args) throws Exception {
    List<Long> ids = Stream.of("3, 1,2 ,3".split(",")).map(String::trim).map(Long::valueOf).distinct().collect(Collectors.toList());
    System.out.println(ids + " " + ids.contains(3L) + ids.contains(3));
    System.out.println(ids.stream().map(Object::toString).collect(Collectors.joining("','", "('", "')")));
    System.out.println(ids.stream().max(Long::compare).map(m -> m + 1).orElse(1L) / 3);
    System.out.println(ids.toString().replaceAll("[\\[\\] ]", ""));
  }
}
