import java.util.*;

public class ProgressBars {
  static String bar(float done) { int n = Math.round(done * 10); return "=".repeat(n) + " " + (int) (done * 100) + "% " + done * 100; }

  public static void main(String[] args) throws Exception {
    System.out.println(bar(0.29f));
    System.out.println(bar(1 / 3f));
    System.out.println(bar((float) 0.57));
  }
}
