import java.math.*;
import java.util.*;

public class CellOverloads {
  static String cell(int v) { return "int"; } static String cell(long v) { return "long"; } static String cell(double v) { return "double"; }
  static String cell(Object v) { return "Object"; } static String cell(Number v) { return "Number"; } static String cell(CharSequence v) { return "text"; }
  static String cell(Collection<?> v) { return "Collection"; } static String cell(List<?> v) { return "List"; } static String cell(int[] v) { return "ints"; }
  static <T> String generic(T v) { return cell(v); }

  public static void main(String[] args) throws Exception {
    Integer boxed = 1; Object hidden = "s"; Collection<String> c = List.of();
    System.out.println(cell('c') + cell(1L) + cell(1f) + cell(boxed) + cell(hidden) + cell("s") + cell(new StringBuilder()) + cell(BigDecimal.ONE));
    System.out.println(cell(c) + cell(new ArrayList<>()) + cell(Set.of()) + cell(new int[0]) + cell(new String[0]) + cell(true) + generic(5) + cell(List.of(1.0).get(0)));
  }
}
