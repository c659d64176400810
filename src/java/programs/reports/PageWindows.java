import java.util.*;

public class PageWindows {
  static List<Object> window(int page, int last) { List<Object> l = new LinkedList<>(); for (int i = 1; i <= last; i++) if (i == 1 || i == last || Math.abs(i - page) < 2) l.add(i); else if (!"..".equals(l.get(l.size() - 1))) l.add(".."); return l; }

  public static void main(String[] args) throws Exception {
    long rows = 101; int size = 10;
    System.out.println(window(5, (int) ((rows + size - 1) / size)));
    System.out.println(window(1, 3).indexOf(2) + " " + window(1, 3).contains("2"));
  }
}
