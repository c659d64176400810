import java.time.*;
import java.time.temporal.*;
import java.util.*;

public class DueDates {
  public static void main(String[] args) throws Exception {
    LocalDate issued = LocalDate.of(2024, 1, 31);
    System.out.println(issued.plusMonths(1) + " " + issued.plusDays(30).getDayOfWeek() + " " + issued.with(TemporalAdjusters.firstDayOfNextMonth()));
    System.out.println(ChronoUnit.DAYS.between(issued, LocalDate.parse("2024-12-25")) / 7);
    System.out.println(issued.getMonth() + " " + issued.getMonthValue() / 2 + " " + issued.lengthOfMonth() + issued.isLeapYear());
    System.out.println(Period.between(LocalDate.of(1990, 5, 20), issued));
  }
}
