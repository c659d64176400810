import java.util.*;
import java.util.function.*;

public class PricingRules {
  public static void main(String[] args) throws Exception {
    Map<String, DoubleUnaryOperator> rules = new LinkedHashMap<>();
    rules.put("half", x -> x / 2); rules.put("round", Math::floor);
    rules.forEach((k, r) -> System.out.println(k + r.applyAsDouble(5)));
    Function<Double, Double> tax = x -> x * 1.5; BiFunction<Integer, Integer, Integer> share = (a, b) -> a / b;
    Supplier<Double> base = () -> 4.0; UnaryOperator<String> trim = String::trim; BinaryOperator<Double> larger = BinaryOperator.maxBy(Comparator.naturalOrder());
    System.out.println(tax.andThen(x -> x / 4).apply(base.get()) + " " + share.andThen(n -> n / 2).apply(15, 2) + trim.apply(" x ") + larger.apply(1.0, 2.0));
  }
}
