import java.util.*;
import java.util.regex.*;

public class TextSearch {
  public static void main(String[] args) throws Exception {
    String text = "Order order ORDER", word = "order"; int n = 0;
    for (int at = text.toLowerCase().indexOf(word); at != -1; at = text.toLowerCase().indexOf(word, at + 1)) n++;
    System.out.println(n);
    System.out.println(text.replaceAll("(?i)" + Pattern.quote(word), "<b>$0</b>"));
    System.out.println(Pattern.compile("o\\w+", Pattern.CASE_INSENSITIVE).matcher(text).results().map(r -> r.start()).toList());
    System.out.println("a*c".replace("*", ".*").matches("a\\.\\*c"));
  }
}
