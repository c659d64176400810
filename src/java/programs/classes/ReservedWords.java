import java.util.*;

public class ReservedWords {
  static int function(int in, int delete) { int var = in + delete, let = var * 2, arguments = let; return arguments; }
  static class Box { int length = 2; String constructor = "c"; static String name = "n"; int length() { return length + 1; } String getPrototype() { return name; } String valueOf() { return "v"; } }

  public static void main(String[] args) throws Exception {
    Box b = new Box(); String undefined = "u", Date = "d", console = "c";
    System.out.println(function(1, 2) + b.constructor + b.length() + b.length + b.getPrototype() + b.valueOf() + undefined + Date + console);
  }
}
