import java.util.*;

public class FlatOrders {
  record Order(int id, List<Integer> amounts) {}

  public static void main(String[] args) throws Exception {
    var orders = List.of(new Order(1, List.of(5, 7)), new Order(2, List.of()), new Order(3, List.of(7, 9)));
    System.out.println(orders.stream().flatMap(o -> o.amounts().stream()).distinct().map(a -> a / 2).toList());
    System.out.println(orders.stream().map(Order::amounts).flatMap(List::stream).mapToLong(a -> a).sum());
    System.out.println(orders.stream().flatMap(o -> o.amounts().stream().map(a -> Map.entry(o.id(), a))).map(e -> e.getValue() / e.getKey()).toList());
  }
}
