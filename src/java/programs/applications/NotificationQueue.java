import java.util.*;

public class NotificationQueue {
  public static void main(String[] args) throws Exception {
    Deque<String> recent = new LinkedList<>();
    for (int i = 1; i <= 5; i++) { recent.addFirst("n" + i); if (recent.size() > 3) recent.removeLast(); }
    System.out.println(recent + recent.getFirst() + recent.element());
    System.out.println(recent.removeFirstOccurrence("n4") + " " + new ArrayList<>(recent).get(1));
    recent.clear();
    try { recent.remove(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
