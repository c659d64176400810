import java.util.*;
import java.util.stream.*;

public class StockMovements {
  enum Kind { IN(1), OUT(-1); final int sign; Kind(int s) { sign = s; } }
  record Move(String sku, Kind kind, int n) {}

  public static void main(String[] args) throws Exception {
    var moves = List.of(new Move("a", Kind.IN, 5), new Move("a", Kind.OUT, 7), new Move("b", Kind.IN, 1));
    var stock = new HashMap<String, Integer>();
    moves.forEach(m -> stock.compute(m.sku(), (k, v) -> (v == null ? 0 : v) + m.kind().sign * m.n()));
    stock.computeIfPresent("b", (k, v) -> null);
    System.out.println(stock);
    System.out.println("" + moves.stream().collect(Collectors.groupingBy(Move::kind, () -> new EnumMap<>(Kind.class), Collectors.summingLong(Move::n))));
  }
}
