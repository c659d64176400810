import java.util.*;

public class DateRangeIterator {
  static class Countdown implements Iterable<Integer> { final int from; Countdown(int from) { this.from = from; }
    public Iterator<Integer> iterator() { return new Iterator<Integer>() { int at = from; public boolean hasNext() { return at > 0; } public Integer next() { return at--; } }; } }

  public static void main(String[] args) throws Exception {
    for (int n : new Countdown(3)) System.out.println(n / 2);
    Iterator<Integer> it = new Countdown(2).iterator();
    System.out.println(it.next() + it.next() + " " + it.hasNext());
  }
}
