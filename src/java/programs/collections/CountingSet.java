import java.util.*;

public class CountingSet {
  static class Tags extends HashSet<String> {
    int tries;
    @Override public boolean add(String tag) { tries++; return super.add(tag.toLowerCase()); }
    @Override public boolean contains(Object tag) { return super.contains(tag.toString().toLowerCase()); }
  }

  public static void main(String[] args) throws Exception {
    Tags tags = new Tags(); tags.addAll(List.of("A", "a", "B"));
    Set<String> set = tags;
    System.out.println(tags + " " + tags.tries + " " + set.contains("B") + " " + tags.size());
  }
}
