import java.util.*;
import java.util.stream.*;

public class DoubleBraces {
  public static void main(String[] args) throws Exception {
    Map<String, List<Integer>> m = new HashMap<String, List<Integer>>() {{ put("a", new ArrayList<Integer>() {{ add(1); add(3); }}); }};
    System.out.println(m);
    System.out.println(m.get("a").get(1) / 2);
    class Local { int n; Local(int n) { this.n = n + m.size(); } }
    System.out.println(Stream.of(1, 2).map(Local::new).mapToInt(l -> l.n).sum());
    System.out.println(Arrays.toString(Stream.of("a").toArray(String[]::new)));
  }
}
