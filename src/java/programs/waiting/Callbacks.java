import java.util.*;
import java.util.stream.*;

public class Callbacks {
  static int get(int value) { return Remote.number(value); }
  static void show(Object value) { System.out.println(value + ", " + Remote.asked()); }

  public static void main(String[] args) {
    List<Integer> numbers = new ArrayList<>(List.of(3, 1, 4, 2));
    show(numbers.stream().filter(n -> get(n) > 1).map(n -> Remote.text("n" + n)).collect(Collectors.toList()));
    show(numbers.stream().filter(n -> get(n) < 3).findFirst().get());
    show(numbers.stream().anyMatch(n -> get(n) == 4) + " " + numbers.stream().allMatch(n -> get(n) > 1));
    show(numbers.stream().mapToInt(Callbacks::get).sum());
    show(numbers.stream().map(Callbacks::get).sorted().skip(1).limit(2).toList());
    show(numbers.stream().mapToDouble(n -> get(n)).average().orElse(0));
    show(IntStream.iterate(1, n -> n + 1).map(n -> get(n * n)).limit(3).boxed().toList());
    show(numbers.stream().flatMap(n -> Stream.of(get(n), 0)).distinct().count());
    show(numbers.stream().collect(Collectors.groupingBy(n -> get(n) % 2, TreeMap::new, Collectors.counting())));
    show(numbers.stream().collect(Collectors.toMap(n -> n, n -> Remote.text("v" + n))));
    show(numbers.stream().reduce(0, (a, b) -> a + get(b)));
    Stream<String> kept = numbers.stream().map(n -> Remote.text("k" + n));
    show(kept.collect(Collectors.joining("+")));

    StringBuilder seen = new StringBuilder();
    numbers.forEach(n -> seen.append(get(n)));
    numbers.stream().forEach(n -> seen.append(get(-n)));
    show(seen);
    numbers.removeIf(n -> get(n) % 2 == 0);
    numbers.replaceAll(n -> get(n) + 1);
    show(numbers);

    Map<String, String> cache = new TreeMap<>();
    for (String key : List.of("a", "b", "a")) cache.computeIfAbsent(key, Remote::text);
    cache.merge("a", "c", (old, given) -> old + Remote.text(given));
    cache.forEach((key, value) -> Remote.text(key + "=" + value));
    show(cache);

    show(Optional.of("o").map(Remote::text).filter(s -> get(0) > 0).orElseGet(() -> Remote.text("else")));
    Optional.of("p").ifPresent(s -> Remote.text(s));
    try {
      Stream.of("ok", "bad", "never").map(Remote::text).toList();
    } catch (IllegalStateException e) {
      show(e.getMessage());
    }
  }
}
