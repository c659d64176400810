import java.util.*;
import java.util.regex.*;

public class Templates {
  public static void main(String[] args) throws Exception {
    Map<String, Object> values = Map.of("name", "Ann $1", "due", 12.0);
    Matcher m = Pattern.compile("\\$\\{(?<key>\\w+)}").matcher("Hi ${name}, pay ${due}${x}.");
    StringBuffer out = new StringBuffer();
    while (m.find()) m.appendReplacement(out, Matcher.quoteReplacement(String.valueOf(values.getOrDefault(m.group("key"), "?"))));
    System.out.println(m.appendTail(out));
    System.out.println(Pattern.compile("\\d+").matcher("a1 b22").replaceAll(r -> "" + Integer.parseInt(r.group()) * 2));
  }
}
