import java.util.*;

public class TicketQueue {
  record Ticket(String title, int urgency) {}

  public static void main(String[] args) throws Exception {
    PriorityQueue<Ticket> q = new PriorityQueue<>(Comparator.comparingInt(Ticket::urgency).reversed());
    int n = 0;
    for (String t : "mail print login disk vpn".split(" ")) q.offer(new Ticket(t, (n += 3) % 7));
    System.out.println(q);
    System.out.println(q.peek());
    while (!q.isEmpty()) System.out.println(q.poll().title());
  }
}
