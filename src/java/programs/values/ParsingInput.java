import java.text.*;
import java.util.*;

public class ParsingInput {
  public static void main(String[] args) throws Exception {
    for (String s : new String[] {"42", " 42", "4.2", "", null, "+7", "99999999999"}) {
      try { System.out.println(Integer.parseInt(s)); } catch (NumberFormatException e) { System.out.println(e.getMessage()); }
    }
    System.out.println(Double.parseDouble(" 1e3 "));
    System.out.println(Double.valueOf("5") / 2);
    System.out.println(Boolean.parseBoolean("TRUE"));
    System.out.println(Long.valueOf("12") / 5);
    System.out.println(Float.parseFloat("1.10"));
  }
}
