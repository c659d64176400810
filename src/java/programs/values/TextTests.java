import java.util.*;

public class TextTests {
  public static void main(String[] args) throws Exception {
    String s = " Total\t";
    System.out.println(s.strip().length() + " " + s.isBlank() + " " + s.indexOf('t') + " " + s.trim().compareTo("Totem") + " " + "a".compareToIgnoreCase("B"));
    System.out.println(s.regionMatches(true, 1, "TOT", 0, 3));
    System.out.println("a\nb\r\nc".lines().count());
    System.out.println(new StringBuilder("abc").reverse().indexOf("a"));
    System.out.println(String.valueOf(new char[] {'o', 'k'}) + new String(new char[3]).replace('\0', '-'));
    try { s.substring(3, 99); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
