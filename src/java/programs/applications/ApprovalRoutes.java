import java.util.*;

public class ApprovalRoutes {
  public static void main(String[] args) throws Exception {
    Map<String, List<String>> next = Map.of("a", List.of("b", "c"), "b", List.of("d"), "c", List.of("d"));
    Queue<String> todo = new LinkedList<>(); Map<String, Integer> depth = new LinkedHashMap<>();
    todo.add("a"); depth.put("a", 0);
    for (String at; (at = todo.poll()) != null;) for (String to : next.getOrDefault(at, Collections.emptyList())) if (depth.putIfAbsent(to, depth.get(at) + 1) == null) todo.offer(to);
    System.out.println(depth);
    System.out.println(Collections.max(depth.entrySet(), Map.Entry.comparingByValue()).getKey());
  }
}
