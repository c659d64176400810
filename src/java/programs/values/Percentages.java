import java.util.*;

public class Percentages {
  public static void main(String[] args) throws Exception {
    int done = 7, total = 9; long big = 3_000_000_000L; float share = done / (float) total;
    System.out.println(done * 100 / total + " " + done / total * 100.0 + " " + share + " " + share * 100);
    System.out.println(big * 2 / 7 + " " + (int) big + " " + done * 1000000000);
    System.out.println(1 / 0.0 + " " + 0.0 / 0 + " " + 1e7 + " " + 0.0001 + " " + 100.0f);
    try { System.out.println(done / (total - 9)); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
