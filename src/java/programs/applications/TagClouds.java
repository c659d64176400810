import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

public class TagClouds {
  public static void main(String[] args) throws Exception {
    List<String> posts = List.of("a,b", "b, c", "B");
    Map<String, Long> n = posts.stream().flatMap(Pattern.compile(",\\s*")::splitAsStream).map(String::toLowerCase).collect(Collectors.groupingBy(t -> t, LinkedHashMap::new, Collectors.counting()));
    List<Map.Entry<String, Long>> list = new ArrayList<>(n.entrySet());
    list.sort((a, b) -> b.getValue().compareTo(a.getValue()));
    System.out.println(list);
    System.out.println(list.get(0).getValue() * 12 / 5 + "px");
    System.out.println(n.values().stream().mapToInt(Long::intValue).sum());
    System.out.println(n.containsValue(1L));
  }
}
