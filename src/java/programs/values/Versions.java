import java.util.*;
import java.util.stream.*;

public class Versions {
  static int compare(String a, String b) { String[] x = a.split("\\."), y = b.split("\\."); for (int i = 0; i < Math.max(x.length, y.length); i++) { int d = Integer.compare(i < x.length ? Integer.parseInt(x[i]) : 0, i < y.length ? Integer.valueOf(y[i]) : 0); if (d != 0) return d; } return 0; }

  public static void main(String[] args) throws Exception {
    System.out.println(Stream.of("1.10", "1.2.1", "1.2", "0.9").sorted(Versions::compare).toList());
    System.out.println(Stream.of("10", "9").map(Integer::valueOf).max(Integer::compare).get() / 4);
    System.out.println(Stream.of("1.5", "2").map(Double::parseDouble).toList());
  }
}
