import java.util.*;
import java.util.stream.*;

public class LazyChecks {
  public static void main(String[] args) throws Exception {
    System.out.println(Stream.of("a", "bb", "ccc").peek(s -> System.out.println("see " + s)).filter(s -> s.length() > 1).findFirst().get());
    System.out.println(Stream.of(3, 1, 2).sorted().skip(1).allMatch(n -> n > 1));
    System.out.println(Stream.concat(Stream.of(1), Stream.ofNullable(null)).count());
    System.out.println("a1b22".chars().filter(Character::isDigit).count());
  }
}
