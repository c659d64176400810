import java.util.*;

public class FinallyOrder {
  static int count;
  static int next() { try { return count++; } finally { count += 10; } }
  static String retry() { for (int i = 0; ; i++) { try { if (i < 2) throw new IllegalStateException("try " + i); return "ok"; } catch (IllegalStateException e) { System.out.println(e.getMessage()); continue; } finally { System.out.println("after " + i); } } }

  public static void main(String[] args) throws Exception {
    System.out.println(next() + " " + count);
    System.out.println(retry());
  }
}
