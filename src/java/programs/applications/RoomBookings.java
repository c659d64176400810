import java.time.*;
import java.util.*;

public class RoomBookings {
  record Slot(LocalTime from, LocalTime to) { boolean overlaps(Slot o) { return from.isBefore(o.to) && o.from.isBefore(to); } }

  public static void main(String[] args) throws Exception {
    List<Slot> taken = List.of(new Slot(LocalTime.of(9, 0), LocalTime.NOON));
    for (LocalTime t = LocalTime.of(8, 0); t.getHour() < 14; t = t.plusMinutes(90)) { Slot s = new Slot(t, t.plusHours(1)); System.out.println(s + " " + taken.stream().noneMatch(s::overlaps)); }
    System.out.println(LocalDate.of(2024, 1, 1).atTime(LocalTime.MAX));
    System.out.println(LocalTime.MIDNIGHT.minusSeconds(1).toSecondOfDay() / 7);
  }
}
