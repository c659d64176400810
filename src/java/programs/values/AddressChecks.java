import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

public class AddressChecks {
  public static void main(String[] args) throws Exception {
    Pattern mail = Pattern.compile("^[\\w.+-]+@([a-z\\d-]+\\.)+[a-z]{2,}$", Pattern.CASE_INSENSITIVE);
    System.out.println(Stream.of("A.b@Ex.com", "a@b", "x y@z.de").filter(mail.asPredicate()).toList());
    Matcher m = Pattern.compile("(\\d{5})(?:-(\\d{4}))?").matcher("zip 12345 and 54321-0001");
    while (m.find()) System.out.println(m.group(1) + " " + m.group(2) + " " + m.start() + " " + m.end(1) + " " + m.groupCount());
    try { m.group(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
