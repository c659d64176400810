import java.util.*;

public class SetAlgebra {
  public static void main(String[] args) throws Exception {
    Set<String> a = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Collections.addAll(a, "b", "A", "B", "c");
    Set<String> b = new HashSet<>(Arrays.asList("c", "d"));
    System.out.println(a);
    System.out.println(Collections.disjoint(a, b));
    System.out.println(a.contains("C"));
    b.removeAll(a);
    System.out.println(b);
    System.out.println(b.equals(Set.of("d")));
  }
}
