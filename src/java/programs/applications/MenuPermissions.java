import java.util.*;

public class MenuPermissions {
  static class Menu { String label; Set<String> roles = new HashSet<>(); List<Menu> children = new ArrayList<>(); Menu(String l, String... r) { label = l; roles.addAll(Arrays.asList(r)); } Menu with(Menu m) { children.add(m); return this; }
    void print(int depth, Collection<String> mine) { if (!roles.isEmpty() && roles.stream().noneMatch(mine::contains)) return; System.out.println(String.join("", Collections.nCopies(depth, "..")) + label); children.forEach(c -> c.print(depth + 1, mine)); } }

  public static void main(String[] args) throws Exception {
    new Menu("root").with(new Menu("users", "admin")).with(new Menu("orders", "clerk", "admin").with(new Menu("new"))).print(0, Collections.singleton("clerk"));
  }
}
