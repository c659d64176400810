import java.nio.charset.*;
import java.time.*;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

public class QueryStrings {
  public static void main(String[] args) throws Exception {
    Map<String, Object> params = new LinkedHashMap<>(); params.put("q", "a&b"); params.put("page", 2); params.put("max", 5.0); params.put("from", LocalDate.of(2024, 1, 2));
    String query = params.entrySet().stream().map(e -> e.getKey() + "=" + java.net.URLEncoder.encode(String.valueOf(e.getValue()), StandardCharsets.UTF_8)).collect(Collectors.joining("&", "?", ""));
    System.out.println(query);
    System.out.println(Pattern.compile("&").splitAsStream(query.substring(1)).map(s -> s.split("=")).collect(Collectors.toMap(a -> a[0], a -> a[1])));
  }
}
