import java.util.*;

public class FifoCosting {
  static class Lot { int qty; final double cost; Lot(int q, double c) { qty = q; cost = c; } }

  public static void main(String[] args) throws Exception {
    ArrayDeque<Lot> lots = new ArrayDeque<>(List.of(new Lot(2, 3), new Lot(5, 4.5))); int need = 4; var cost = 0.0;
    while (need > 0) { Lot l = lots.peekFirst(); int n = Math.min(need, l.qty); cost += n * l.cost; need -= n; if ((l.qty -= n) == 0) lots.pollFirst(); }
    System.out.println(cost + " " + cost / 4 + " " + lots.size());
  }
}
