import java.util.*;

public class FreeSeats {
  public static void main(String[] args) throws Exception {
    TreeSet<Integer> seats = new TreeSet<>(List.of(12, 3, 7, 20));
    System.out.println(seats.ceiling(8) + " " + seats.floor(2) + " " + seats.headSet(12) + seats.descendingSet());
    System.out.println(seats.pollFirst() + " " + seats.pollLast());
    seats.remove(7); seats.tailSet(10).add(15);
    System.out.println(seats);
  }
}
