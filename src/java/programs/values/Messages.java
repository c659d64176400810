import java.text.*;
import java.util.*;

public class Messages {
  public static void main(String[] args) throws Exception {
    System.out.println(MessageFormat.format("{0} owes {1,number,#.00} since {2,date,yyyy-MM-dd}; it''s {3}", "Ann", 12.5, new Date(0), 1234567));
    System.out.println(MessageFormat.format("{0,choice,0#no files|1#one file|1<{0} files}", 3));
    System.out.println(new MessageFormat("{0} {1}").format(new Object[] {2.0, null}));
    StringJoiner j = new StringJoiner(", ", "[", "]").setEmptyValue("none");
    System.out.println(j);
    System.out.println(j.add("a").add("b"));
  }
}
