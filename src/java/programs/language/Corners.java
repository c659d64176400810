import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class Corners {
  interface Visitor<R> { R visit(int number); R visit(String word); }

  enum Step {
    UP { int move(int at) { return at + 1; } }, DOWN { int move(int at) { return at - 1; } };
    private static final Map<String, Step> BY_NAME = new HashMap<>();
    static { for (Step step : values()) BY_NAME.put(step.name().toLowerCase(), step); }
    abstract int move(int at);
    static Step of(String name) { return BY_NAME.get(name); }
  }

  static class Base {
    protected int size;
    Base() { prepare(); }
    void prepare() { size = 1; }
    public int getSize() { return size; }
    public void setSize(int size) { this.size = size; }
    public Base setLabel(String label) { return this; }
    static String name() { return "base"; }
  }

  static class Derived extends Base {
    List<String> notes;
    int count = 5;
    @Override void prepare() { notes = new ArrayList<>(List.of("early")); count = 9; }
    @Override public void setSize(int size) { super.setSize(size * 2); }
  }

  static class Pair<A, B extends Number> {
    final A first; final B second;
    Pair(A first, B second) { this.first = first; this.second = second; }
    double half() { return second.doubleValue() / 2; }
    @Override public boolean equals(Object other) {
      if (other == null || getClass() != other.getClass()) return false;
      return Objects.equals(first, ((Pair<?, ?>) other).first);
    }
    @Override public int hashCode() { return first.hashCode(); }
    @Override public String toString() { return first + "=" + second; }
  }

  static class Secretive { private String note = "theirs"; private String ask() { return "no"; } }

  static class Keeper {
    String note = "mine";
    String ask() { return "yes"; }
    class Guest extends Secretive { String tell() { return note + ask(); } }
  }

  static int calls;
  static int[] shared = {1, 2};
  static int[] source() { calls++; return shared; }
  static <T> T firstOf(List<? extends T> items) { return items.get(0); }
  @SafeVarargs static <T> int count(T... items) { return items.length; }
  static long total(long start, int... more) { for (int one : more) start += one; return start; }
  static void show(Object value) { System.out.println(value); }

  @SuppressWarnings("finally")
  static int overridden() { try { return 1; } finally { return 2; } }

  public static void main(String[] args) {
    Derived derived = new Derived();
    derived.setSize(4);
    show(derived.getSize() + " " + derived.notes + derived.count + Derived.name() + (derived.setLabel("x") == derived));
    show(Step.of("up").move(Step.DOWN.move(5)) + " " + EnumSet.allOf(Step.class) + new EnumMap<Step, Integer>(Map.of(Step.DOWN, 1, Step.UP, 2)));
    source()[1] += 5; source()[0]++;
    show(calls + Arrays.toString(shared) + overridden());
    Visitor<String> visitor = new Visitor<>() {
      public String visit(int number) { return "number"; }
      public String visit(String word) { return "word"; }
    };
    show(visitor.visit(1) + visitor.visit("1"));
    Set<Pair<String, Double>> pairs = new HashSet<>();
    pairs.add(new Pair<>("a", 4.0)); pairs.add(new Pair<>("a", 5.0));
    Pair<String, Double> pair = pairs.iterator().next();
    show(pairs + " " + pair.half() + " " + pair.second / 8 + " " + (pair.second == 4) + firstOf(List.of(2.0)) + count("a", "b") + count(new String[3]) + total(1, 2, 3));
    int length = 3, size = length > 2 ? length : 0;
    for (int get = 0, set = 5; get < set; get += 2, set--) size += get * set;
    boolean both = size > 0 & length > 5 | true ^ false;
    both &= size != 0; both |= false;
    show(size + " " + both + " " + (size - (length - 1)) + " " + -(-size) + " " + (size - -length) + " " + (size % 4 * 2) + " " + 10 / (length * 2));
    Integer counter = 0; Long big = 5L; Character mark = 'x'; String text = null;
    counter++; counter += 2; big *= 3; text += mark; text += 1.0;
    show(counter + " " + big + " " + text + (mark == 'x') + big.equals(15L) + counter.compareTo(9) + (counter instanceof Comparable));
    AtomicInteger seen = new AtomicInteger();
    List<Runnable> tasks = new ArrayList<>();
    for (String word : List.of("a", "bb")) tasks.add(() -> seen.addAndGet(word.length()));
    tasks.forEach(Runnable::run);
    Function<Integer, Function<Integer, Integer>> adder = a -> b -> a + b;
    ToIntFunction<String> measure = String::length;
    IntBinaryOperator larger = Math::max;
    show(seen + " " + adder.apply(1).apply(2) + measure.applyAsInt("four") + larger.applyAsInt(3, 8));
    show(Stream.of("b", "a").map(String::toUpperCase).sorted().collect(Collectors.toMap(word -> word, String::length)) + " " + "hello".chars().filter(c -> c == 'l').count() + "");
    show(Arrays.stream(new int[] {3, 1}).max().getAsInt() / 2 + " " + Stream.of(1, 2).map(String::valueOf).map(Integer::parseInt).mapToDouble(i -> i).sum());
    TreeMap<Integer, String> ranks = new TreeMap<>(Comparator.reverseOrder());
    ranks.put(1, "low"); ranks.put(9, "high");
    show(ranks + ranks.firstEntry().getValue());
    show(new Keeper().new Guest().tell() + Stream.of("x", "y").collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
    char grade = 'B';
    switch (grade) { case 'A', 'B' -> show("good"); default -> show("poor"); }
    switch (size % 3) { case 0: int inner = 1; case 1: inner = 2; show(inner); break; default: show("two"); }
    StringBuilder digits = new StringBuilder();
    for (char c = '0'; c < '3'; c++) digits.append(c).append(c - '0');
    show(digits.toString() + (float) 1 / 3 + (long) (0.29 * 100) + Integer.valueOf(3).equals(3) + Boolean.parseBoolean("TRUE"));
  }
}
