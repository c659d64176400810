import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Containers {
  record Point(int x, int y) implements Comparable<Point> {
    Point { if (x < 0) throw new IllegalArgumentException("negative"); }
    public int compareTo(Point other) { return x - other.x; }
    double getLength() { return Math.sqrt(x * x + y * y); }
  }

  static class Words extends ArrayList<String> {
    String longest() { return stream().max(Comparator.comparing(String::length)).orElse("none") + size(); }
  }

  static class Countdown implements Iterable<Integer> {
    public Iterator<Integer> iterator() {
      return new Iterator<Integer>() {
        int left = 3;
        public boolean hasNext() { return left > 0; }
        public Integer next() { return left--; }
      };
    }
  }

  static void show(Object value) { System.out.println(value); }

  public static void main(String[] args) {
    List<Integer> numbers = new ArrayList<>(Arrays.asList(30, 1, 200, 4));
    numbers.remove(1); numbers.remove(Integer.valueOf(200)); numbers.add(0, 100);
    Collections.sort(numbers);
    show(numbers + " " + numbers.indexOf(30) + numbers.equals(List.of(4, 30, 100)) + Collections.max(numbers) + numbers.hashCode());
    for (Iterator<Integer> it = numbers.iterator(); it.hasNext();) if (it.next() == 30) it.remove();
    numbers.subList(0, 1).clear();
    show(numbers);
    Map<String, Integer> counts = new HashMap<>();
    for (String word : "the quick brown fox jumps over the lazy dog".split(" ")) counts.put(word, counts.getOrDefault(word, 0) + 1);
    counts.merge("fox", 3, Integer::sum);
    show(counts + " " + new TreeMap<>(counts).firstKey() + " " + counts.getOrDefault("cat", 0));
    counts.keySet().removeIf(word -> word.length() > 3);
    counts.values().remove(2);
    for (Map.Entry<String, Integer> entry : counts.entrySet()) entry.setValue(entry.getValue() + entry.getKey().length());
    show(counts);
    Set<Point> points = new LinkedHashSet<>(List.of(new Point(3, 4), new Point(1, 0), new Point(3, 4)));
    Map<Point, String> names = new HashMap<>();
    names.put(new Point(1, 0), "east");
    show(points + " " + points.contains(new Point(1, 0)) + names.get(new Point(1, 0)) + new TreeSet<>(points).first().x());
    try { new Point(-1, 0); } catch (IllegalArgumentException e) { show(e.getMessage()); }
    show(points.stream().mapToDouble(Point::getLength).sum() + " " + points.stream().map(Point::getLength).collect(toList()));
    List<String> fruit = List.of("pear", "fig", "banana", "kiwi", "apple");
    show(fruit.stream().collect(groupingBy(String::length, TreeMap::new, mapping(word -> word.charAt(0), toList()))));
    show(fruit.stream().sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder())).collect(joining(",", "<", ">")));
    show(fruit.stream().collect(partitioningBy(word -> word.length() / 2 == 2, counting())) + " " + fruit.stream().mapToInt(String::length).average().getAsDouble());
    show(IntStream.rangeClosed(1, 5).map(i -> i * i).filter(i -> i % 2 == 1).boxed().toList() + " " + Stream.iterate(1, i -> i * 2).skip(2).limit(3).reduce(0, (a, b) -> a + b));
    show(Optional.ofNullable((String) null).map(String::trim).orElseGet(() -> "empty") + fruit.stream().filter(word -> word.startsWith("k")).findFirst());
    Function<Integer, Integer> twice = x -> x * 2;
    BiFunction<Integer, Integer, Double> ratio = (a, b) -> (double) a / b;
    Supplier<List<String>> fresh = ArrayList::new;
    Predicate<String> blank = String::isEmpty;
    show(twice.andThen(x -> x + 1).apply(4) + " " + ratio.apply(4, 2) + fresh.get() + blank.negate().test(""));
    Deque<Integer> deque = new ArrayDeque<>(); Stack<Integer> stack = new Stack<>();
    for (int left : new Countdown()) { deque.push(left); stack.push(left); }
    show(deque + " " + stack + deque.pop() + stack.pop() + deque.peekLast() + stack.empty());
    Words words = new Words();
    words.addAll(fruit);
    show(words.longest());
    Map<String, List<Integer>> lists = new LinkedHashMap<>() {{ put("z", new ArrayList<>()); }};
    lists.computeIfAbsent("a", key -> new ArrayList<>()).add(1);
    lists.forEach((key, list) -> show(key + list));
    try { numbers.get(5); } catch (IndexOutOfBoundsException e) { show(e.getMessage()); }
  }
}
