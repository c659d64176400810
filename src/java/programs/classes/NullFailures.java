import java.math.*;
import java.util.*;
import java.util.function.*;

public class NullFailures {
  static class Customer { String name; Customer parent; int[] scores; Boolean vip; }

  public static void main(String[] args) throws Exception {
    Customer c = new Customer();
    try { System.out.println(c.name.length()); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { System.out.println(c.parent.name); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { c.parent.name = "x"; } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { System.out.println(c.scores[0]); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { if (c.vip) System.out.println("vip"); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { System.out.println(c.name.equals("x")); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { System.out.println(BigDecimal.ONE.add(null)); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { Supplier<String> s = c.name::trim; } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { new ArrayList<String>().addAll(null); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    System.out.println("x".equals(c.name) + " " + c.name + Boolean.TRUE.equals(c.vip) + Objects.toString(c.name, "-"));
  }
}
