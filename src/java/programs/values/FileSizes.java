import java.util.*;

public class FileSizes {
  static String size(long bytes) { if (bytes < 1024) return bytes + " B"; int e = (int) (Math.log(bytes) / Math.log(1024)); return String.format("%.1f %sB", bytes / Math.pow(1024, e), "KMGT".charAt(e - 1)); }

  public static void main(String[] args) throws Exception {
    System.out.println(size(999) + size(1536) + size(5L << 30));
    System.out.println(Math.max(1, 2.0) + " " + Math.min(3L, 2) + " " + Math.abs(-4) / 3 + " " + Math.signum(-2.0) + " " + Math.sqrt(16));
    System.out.println(String.format("%e %.3g %.0f %.2f", 12345.678, 0.00123456, 0.5, 1.005));
  }
}
