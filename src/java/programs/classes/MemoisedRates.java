import java.util.*;

public class MemoisedRates {
  static final Map<Integer, Long> MEMO = new HashMap<>();
  static long ways(int n) { if (n < 2) return 1; Long known = MEMO.get(n); if (known != null) return known; long r = ways(n - 1) + ways(n - 2); MEMO.put(n, r); return r; }

  public static void main(String[] args) throws Exception {
    System.out.println(ways(90));
    System.out.println(ways(90) % 1000 + " " + (ways(90) > ways(89)) + " " + MEMO.containsValue(ways(85)));
    System.out.println(String.format("%,d", ways(88)));
    System.out.println((double) ways(60));
  }
}
