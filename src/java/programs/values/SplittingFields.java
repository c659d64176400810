import java.util.*;
import java.util.regex.*;

public class SplittingFields {
  public static void main(String[] args) throws Exception {
    System.out.println(Arrays.toString("a,b,,c,,".split(",")) + Arrays.toString("a,b,,c,,".split(",", -1)) + Arrays.toString("k=v=w".split("=", 2)));
    System.out.println("a.b".split(".").length + " " + "".split(",").length + " " + Arrays.asList(" a  b".split(" +")));
    System.out.println(Arrays.toString("a|b".split(Pattern.quote("|"))));
    StringTokenizer t = new StringTokenizer("1+2 *3", "+* ", true);
    while (t.hasMoreTokens()) System.out.print("[" + t.nextToken() + "]");
    System.out.println();
  }
}
