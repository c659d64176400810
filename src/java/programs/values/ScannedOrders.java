import java.util.*;

public class ScannedOrders {
  public static void main(String[] args) throws Exception {
    Scanner in = new Scanner("tea 3 2.0\nbun x");
    System.out.println(in.next() + in.nextInt() / 2 + " " + in.nextDouble());
    System.out.println("[" + in.nextLine() + "]" + in.next() + in.hasNextInt());
    try { in.nextInt(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    Scanner csv = new Scanner("a,,b").useDelimiter(",");
    while (csv.hasNext()) System.out.println("<" + csv.next() + ">");
  }
}
