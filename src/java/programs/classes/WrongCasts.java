import java.util.*;

public class WrongCasts {
  static class Order {} static class Refund {}

  public static void main(String[] args) throws Exception {
    Object o = new Refund(), n = 5;
    try { Order order = (Order) o; System.out.println("passed"); } catch (ClassCastException e) { System.out.println("no order"); }
    try { System.out.println((String) n); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    System.out.println((String) null + (Integer) n + (int) (Object) 7 / 2 + (double) (Integer) n);
  }
}
