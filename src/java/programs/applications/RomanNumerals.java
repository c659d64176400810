import java.util.*;

public class RomanNumerals {
  public static void main(String[] args) throws Exception {
    TreeMap<Integer, String> m = new TreeMap<>(Collections.reverseOrder());
    int[] v = {1000, 900, 500, 90, 10, 4, 1}; String[] s = "M CM D XC X IV I".split(" ");
    for (int i = 0; i < v.length; i++) m.put(v[i], s[i]);
    int n = 1994; String out = "";
    for (var e : m.entrySet()) while (n >= e.getKey()) { out += e.getValue(); n -= e.getKey(); }
    System.out.println(out);
    System.out.println(m.firstKey() + m.headMap(90).size());
  }
}
