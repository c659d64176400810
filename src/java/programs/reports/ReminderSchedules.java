import java.time.*;
import java.time.format.*;
import java.util.*;
import java.util.stream.*;

public class ReminderSchedules {
  public static void main(String[] args) throws Exception {
    Period every = Period.ofMonths(1).plusDays(2); LocalDate start = LocalDate.of(2023, 12, 31);
    System.out.println(Stream.iterate(start, d -> d.plus(every)).limit(3).map(d -> d.format(DateTimeFormatter.ofPattern("d.M."))).toList());
    System.out.println(every.toTotalMonths() + " " + every.getDays() / 2 + " " + MonthDay.from(start) + " " + start.getDayOfYear() + start.withDayOfMonth(1).equals(LocalDate.of(2023, 12, 1)));
    System.out.println(Collections.max(List.of(start, start.minusYears(1))));
  }
}
