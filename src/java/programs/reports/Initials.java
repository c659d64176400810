import java.util.*;
import java.util.stream.*;

public class Initials {
  public static void main(String[] args) throws Exception {
    System.out.println(Stream.of("ann marie lee", " bo ", "").map(n -> Arrays.stream(n.trim().split(" ")).filter(w -> !w.isEmpty()).map(w -> Character.toString(w.charAt(0)).toUpperCase()).reduce("", (a, b) -> a + b)).toList());
    System.out.println("Ann".chars().sum() % 8 + " " + Math.abs("Ann Lee".hashCode()) % 360);
    System.out.println("abc".chars().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).reverse());
  }
}
