import java.util.*;
import java.util.function.*;

public class ValidationChain {
  interface Rule<T> { Optional<String> check(T value); default Rule<T> and(Rule<T> other) { return v -> { Optional<String> r = check(v); return r.isPresent() ? r : other.check(v); }; }
    static <T> Rule<T> of(Predicate<T> test, String message) { return v -> test.test(v) ? Optional.empty() : Optional.of(message); } }

  public static void main(String[] args) throws Exception {
    Rule<Integer> rule = Rule.<Integer>of(n -> n > 0, "positive").and(Rule.of(n -> n / 2 * 2 == n, "even"));
    System.out.println(rule.check(-1) + " " + rule.check(3) + " " + rule.check(4));
  }
}
