import java.math.*;
import java.time.*;
import java.util.*;

public class ChangedFields {
  static <T> void compare(String name, T a, T b, List<String> out) { if (!Objects.equals(a, b)) out.add(String.format("%s: %s -> %s", name, a, b)); }

  public static void main(String[] args) throws Exception {
    List<String> out = new ArrayList<>();
    compare("price", 2.0, 2.5, out); compare("same", 1.0, 1.0, out); compare("tags", List.of(1), List.of(1), out); compare("when", null, LocalDate.EPOCH, out); compare("sum", new BigDecimal("1.0"), BigDecimal.ONE, out);
    out.forEach(System.out::println);
  }
}
