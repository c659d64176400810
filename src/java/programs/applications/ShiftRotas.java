import java.time.*;
import java.time.temporal.*;
import java.util.*;

public class ShiftRotas {
  public static void main(String[] args) throws Exception {
    List<String> crew = new ArrayList<>(List.of("a", "b", "c")); Map<DayOfWeek, String> rota = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek d : DayOfWeek.values()) if (d.compareTo(DayOfWeek.THURSDAY) <= 0) rota.put(d.plus(5), crew.get(d.getValue() % crew.size()));
    System.out.println(rota);
    System.out.println(LocalDate.of(2024, 9, 18).with(DayOfWeek.MONDAY) + " " + LocalDate.of(2024, 9, 18).with(TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY)).toEpochDay() / 7);
  }
}
