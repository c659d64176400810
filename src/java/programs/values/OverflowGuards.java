import java.util.*;

public class OverflowGuards {
  public static void main(String[] args) throws Exception {
    try { System.out.println(Math.addExact(Integer.MAX_VALUE, 1)); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { System.out.println(Math.multiplyExact(100000L, 100000L)); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { System.out.println(Math.toIntExact(1L << 40)); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    System.out.println(Math.floorMod(-7, 3) + " " + -7 % 3 + " " + Math.floorDiv(-7, 2));
    System.out.println(Long.MAX_VALUE + 1);
    System.out.println(Integer.MIN_VALUE - 1);
    System.out.println(Long.parseLong("9007199254740993") + 2);
  }
}
