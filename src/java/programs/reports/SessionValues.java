import java.util.*;

public class SessionValues {
  static final Map<String, Object> SESSION = new HashMap<>();
  @SuppressWarnings("unchecked") static <T> T get(String key, T otherwise) { return (T) SESSION.getOrDefault(key, otherwise); }

  public static void main(String[] args) throws Exception {
    SESSION.put("rate", 4.0); SESSION.put("ids", new ArrayList<>(List.of(3)));
    double rate = get("rate", 0.0); List<Integer> ids = get("ids", null);
    System.out.println(rate / 8 + " " + get("rate", 1.0) / 8 + " " + get("size", 5) / 2 + " " + ids.get(0) / 2 + " " + (boolean) SESSION.getOrDefault("admin", false));
  }
}
