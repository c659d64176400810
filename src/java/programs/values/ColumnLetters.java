import java.util.*;
import java.util.stream.*;

public class ColumnLetters {
  static String column(int n) { StringBuilder b = new StringBuilder(); for (; n > 0; n = (n - 1) / 26) b.insert(0, (char) ('A' + (n - 1) % 26)); return b.toString(); }

  public static void main(String[] args) throws Exception {
    System.out.println(column(703) + column(28));
    Map<Character, Integer> counts = new TreeMap<>();
    for (char c : "banana".toCharArray()) counts.merge(c, 1, Integer::sum);
    counts.forEach((c, n) -> System.out.println(c + n + " " + c + n));
    for (char c = 'x'; c <= 'z'; c++) System.out.print(c);
    System.out.println("abc".chars().mapToObj(c -> (char) c).map(String::valueOf).collect(Collectors.joining("-")));
  }
}
