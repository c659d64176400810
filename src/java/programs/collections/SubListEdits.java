import java.util.*;

public class SubListEdits {
  public static void main(String[] args) throws Exception {
    List<Integer> all = new ArrayList<>(List.of(5, 4, 3, 2, 1));
    List<Integer> part = all.subList(1, 4);
    Collections.sort(part); part.add(9); part.set(0, 7); all.set(2, 0);
    System.out.println(all);
    System.out.println(part);
    System.out.println(part.indexOf(9) + " " + part.size());
  }
}
