import java.math.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;

public class JsonByHand {
  static String json(Object o) { if (o instanceof Map) return ((Map<?, ?>) o).entrySet().stream().map(e -> json(e.getKey()) + ":" + json(e.getValue())).collect(Collectors.joining(",", "{", "}")); if (o instanceof Iterable) { StringJoiner j = new StringJoiner(",", "[", "]"); for (Object x : (Iterable<?>) o) j.add(json(x)); return j.toString(); } return o instanceof Number || o instanceof Boolean || o == null ? String.valueOf(o) : "\"" + o + "\""; }

  public static void main(String[] args) throws Exception {
    Map<String, Object> m = new TreeMap<>(); m.put("a", List.of(1, 2.0, "x")); m.put("b", null); m.put("c", Map.of("d", DayOfWeek.MONDAY)); m.put("e", BigDecimal.TEN); m.put("f", Set.of(false));
    System.out.println(json(m));
  }
}
