import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Converters {
  interface Converter<A, B> { B convert(A a); default List<B> all(List<A> l) { List<B> r = new ArrayList<>(); for (A a : l) r.add(convert(a)); return r; } }
  static class Doubler implements Converter<Double, Double> { public Double convert(Double a) { return a == 2 ? 0 : a * 2; } }
  static class Half implements Function<Integer, Double> { public Double apply(Integer n) { return n / 2.0; } }

  public static void main(String[] args) throws Exception {
    Converter<Integer, Double> cents = c -> c / 100.0;
    System.out.println(new Doubler().all(List.of(1.0, 2.0)));
    System.out.println(new Doubler().convert(4.0) / 16);
    System.out.println(cents.all(List.of(200)) + " " + cents.convert(100));
    System.out.println(Stream.of(4).map(new Half()).toList());
  }
}
