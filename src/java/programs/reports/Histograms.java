import java.util.*;

public class Histograms {
  public static void main(String[] args) throws Exception {
    int[] counts = new int[4];
    for (double v : List.of(0.1, 2.0, 2.9, 3.99)) counts[(int) v]++;
    int max = Arrays.stream(counts).max().getAsInt();
    for (int i = 0; i < counts.length; i++) System.out.printf("%d-%d %-4s %3d%%%n", i, i + 1, "#".repeat(counts[i] * 4 / max), 100 * counts[i] / 4);
  }
}
