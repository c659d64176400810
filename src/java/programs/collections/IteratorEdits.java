import java.util.*;

public class IteratorEdits {
  public static void main(String[] args) throws Exception {
    List<String> l = new LinkedList<>(List.of("a", "bb", "ccc"));
    for (ListIterator<String> it = l.listIterator(); it.hasNext();) { String s = it.next(); if (s.length() == 1) it.remove(); else if (s.length() == 2) it.set("B"); else it.add("d"); }
    System.out.println(l);
    Map<String, Integer> m = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
    for (Iterator<Map.Entry<String, Integer>> it = m.entrySet().iterator(); it.hasNext();) if (it.next().getValue() % 2 == 1) it.remove();
    System.out.println(m);
  }
}
