import java.text.*;
import java.util.*;
import java.util.regex.*;

public class DocumentNumbers {
  static String next(String last) { Matcher m = Pattern.compile("(\\D+)(\\d+)$").matcher(last); if (!m.matches()) throw new IllegalArgumentException(); return m.group(1) + String.format("%0" + m.group(2).length() + "d", Long.parseLong(m.group(2)) + 1); }

  public static void main(String[] args) throws Exception {
    System.out.println(next("PO-0099") + next("A9"));
    System.out.println(new SimpleDateFormat("yyMMddHHmmssSSS").format(new Date(1700000000123L)));
    System.out.println(Long.toString(1700000000123L, 36).toUpperCase());
    System.out.println(("000" + 42).substring(("" + 42).length()));
  }
}
