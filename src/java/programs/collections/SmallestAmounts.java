import java.util.*;

public class SmallestAmounts {
  public static void main(String[] args) throws Exception {
    Queue<Integer> q = new PriorityQueue<>(List.of(9, 4, 7, 1, 8));
    q.remove(4); q.add(0); q.addAll(List.of(3, 2));
    System.out.println(q);
    System.out.println(q.remove() + " " + q.size() + " " + q.contains(9));
  }
}
