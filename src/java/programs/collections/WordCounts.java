import java.util.*;

public class WordCounts {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> counts = new HashMap<>();
    for (String w : "to be or not to be that is the question whether tis nobler in the mind to suffer".split(" ")) counts.merge(w, 1, Integer::sum);
    System.out.println(counts);
    counts.entrySet().removeIf(e -> e.getValue() < 2);
    System.out.println(counts);
    System.out.println(new HashMap<>(counts));
    System.out.println(counts.getOrDefault("x", 0) + 1);
  }
}
