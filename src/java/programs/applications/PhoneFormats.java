import java.util.*;

public class PhoneFormats {
  public static void main(String[] args) throws Exception {
    String digits = "+1 (555) 010-9999".replaceAll("[^\\d+]", "");
    System.out.println(digits.replaceFirst("^\\+1(\\d{3})(\\d{3})(\\d+)", "($1) $2-$3"));
    System.out.println(new StringBuilder(digits).insert(2, '-').deleteCharAt(0).toString().startsWith("555", 2));
    System.out.println(Character.isDigit(digits.charAt(0)) + " " + Character.digit('7', 10) + " " + (digits.charAt(1) == '1') + Character.valueOf('a').compareTo('c'));
  }
}
