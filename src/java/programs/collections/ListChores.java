import java.util.*;

public class ListChores {
  public static void main(String[] args) throws Exception {
    List<Integer> l = new ArrayList<>(Collections.nCopies(2, 0));
    l.addAll(0, List.of(4, 8)); Collections.swap(l, 0, 3); Collections.rotate(l, 1); l.replaceAll(n -> n / 4 + 1);
    System.out.println(l);
    System.out.println(Collections.frequency(l, 1));
    System.out.println(l.lastIndexOf(1));
    System.out.println(l.hashCode());
    System.out.println(Arrays.toString(l.toArray(new Integer[0])));
    try { l.get(4); } catch (IndexOutOfBoundsException e) { System.out.println(e.getMessage()); }
  }
}
