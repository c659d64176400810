import java.util.*;

public class MatrixSearch {
  public static void main(String[] args) throws Exception {
    int[][] grid = {{1, 2}, {3, -4, 5}, {6}};
    int sum = 0, i = 0;
    rows: for (int[] row : grid) { for (int v : row) { if (v < 0) continue rows; if (v > 5) break rows; sum += v; } }
    int[] a = {0, 0, 0}; a[i++] = i++; a[i] = i-- * 2;
    do { sum /= 2; } while (sum > 2);
    System.out.println(sum + Arrays.toString(a) + i);
    try { System.out.println(grid[2][1]); } catch (ArrayIndexOutOfBoundsException e) { System.out.println(e.getMessage()); }
  }
}
