import java.util.*;

public class Pairs {
  record Pair<A, B>(A left, B right) { static <A, B> Pair<A, B> of(A a, B b) { return new Pair<>(a, b); } Pair<B, A> swap() { return new Pair<>(right, left); } }
  static double sum(Collection<? extends Number> all) { double s = 0; for (Number n : all) s += n.doubleValue(); return s; }
  @SafeVarargs static <T> T first(T... all) { for (T t : all) if (t != null) return t; return null; }

  public static void main(String[] args) throws Exception {
    System.out.println(Pair.of(1, 2.0).swap());
    System.out.println(Pair.of(1, 2.0).swap().right() / 2);
    System.out.println(sum(List.of(1, 2.0)));
    System.out.println(first(null, 3.0) / 2);
    System.out.println(Pair.of("a", 1.0).equals(Pair.of("a", 1.0)));
  }
}
