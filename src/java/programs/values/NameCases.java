import java.util.*;
import java.util.stream.*;

public class NameCases {
  public static void main(String[] args) throws Exception {
    String name = "orderLineItem";
    System.out.println(name.replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase());
    System.out.println(Character.toUpperCase(name.charAt(0)) + name.substring(1));
    System.out.println(Arrays.stream("jean-luc van damme".split("\\s+")).map(w -> w.substring(0, 1).toUpperCase() + w.substring(1)).collect(Collectors.joining(" ")));
    System.out.println(name.charAt(0) + name.charAt(1) + "" + (char) (name.charAt(0) + 1));
  }
}
