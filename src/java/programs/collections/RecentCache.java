import java.util.*;

public class RecentCache {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true) {
      @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > 2; }
    };
    cache.put("a", 1); cache.put("b", 2); cache.get("a"); cache.put("c", 3);
    System.out.println(cache);
  }
}
