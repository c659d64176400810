import java.util.*;

public class ReadOnlyLines {
  public static void main(String[] args) throws Exception {
    List<String> lines = new ArrayList<>(List.of("a"));
    List<String> view = Collections.unmodifiableList(lines);
    lines.add("b");
    System.out.println(view);
    try { view.add("c"); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { List.of(1).set(0, 2); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { Arrays.asList(1, 2).remove(0); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { Map.of("a", 1).put("b", 2); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { Collections.unmodifiableSet(new HashSet<>(lines)).clear(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
