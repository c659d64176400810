import java.text.*;
import java.util.*;

public class MailMerge {
  public static void main(String[] args) throws Exception {
    String body = "Dear {0},\n{1,number,integer} items for {2,number,currency} on {3,date,long}. '{'ok'}'";
    System.out.println(new MessageFormat(body, Locale.US).format(new Object[] {"Ann", 1200.6, 3, new Date(0)}));
    System.out.println(String.format("%-8.3s|%8s|%b|%s", "abcdef", null, "x", new int[0].length));
  }
}
