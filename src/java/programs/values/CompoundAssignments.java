import java.util.*;

public class CompoundAssignments {
  public static void main(String[] args) throws Exception {
    int qty = 7; qty *= 1.5; qty /= 2; short s = 10; s += 70000; char c = 'a'; c += 2; long l = 5; l <<= 40; double d = 7; d /= 2; d--;
    Integer boxed = 5; boxed++; boxed += 2; Double price = 4.0; price *= 2; price++; String text = "n"; text += 1 + 2; text += 2.0; text += 'c';
    System.out.println(qty + " " + s + " " + c + " " + l + " " + d + " " + boxed + " " + price + " " + text);
  }
}
