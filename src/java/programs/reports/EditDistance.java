import java.util.*;

public class EditDistance {
  public static void main(String[] args) throws Exception {
    String a = "kitten", b = "sitting"; int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) for (int j = 0; j <= b.length(); j++) d[i][j] = i * j == 0 ? i + j : Math.min(Math.min(d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
    System.out.println(1 - d[6][7] / (double) Math.max(a.length(), b.length()));
  }
}
