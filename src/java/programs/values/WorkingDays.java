import java.time.*;
import java.time.temporal.*;
import java.util.*;

public class WorkingDays {
  public static void main(String[] args) throws Exception {
    LocalDate start = LocalDate.of(2024, 3, 1);
    Set<DayOfWeek> weekend = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    System.out.println(start.datesUntil(start.plusWeeks(2)).filter(d -> !weekend.contains(d.getDayOfWeek())).count());
    switch (start.getDayOfWeek()) { case FRIDAY -> System.out.println("friday"); default -> System.out.println("other"); }
    System.out.println(start.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + " " + start.get(IsoFields.QUARTER_OF_YEAR));
    System.out.println(start.with(TemporalAdjusters.next(DayOfWeek.MONDAY)));
    System.out.println(start.getDayOfWeek() == DayOfWeek.FRIDAY);
  }
}
