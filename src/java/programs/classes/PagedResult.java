import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class PagedResult {
  static class Page<T> {
    final List<T> rows; T best;
    Page(List<T> rows) { this.rows = rows; }
    <R> Page<R> map(Function<? super T, ? extends R> f) { return new Page<>(rows.stream().<R>map(f).collect(Collectors.toList())); }
    T first() { return best = rows.get(0); }
  }

  public static void main(String[] args) throws Exception {
    var page = new Page<>(List.of(7, 8)).map(n -> n * 1.0);
    System.out.println(page.rows);
    System.out.println(page.first() / 2);
    System.out.println(page.best == 7);
    System.out.println(new Page<>(List.of(7)).first() / 2);
    page.best += 1;
    System.out.println(page.best);
  }
}
