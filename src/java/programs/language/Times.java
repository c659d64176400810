import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class Times {
  static void show(Object value) { System.out.println(value); }

  public static void main(String[] args) {
    LocalDate day = LocalDate.of(2024, 1, 31);
    show(day.plusMonths(1) + " " + day.getDayOfWeek() + " " + day.getMonthValue() / 2 + " " + day.getMonth().getValue() + " " + day.isLeapYear());
    show(day.format(DateTimeFormatter.ofPattern("EEEE, d MMM yyyy")) + " " + DateTimeFormatter.ofPattern("d MMMM", Locale.FRENCH).format(day));
    show(LocalDateTime.parse("5 Mar 2021 03:07 PM", DateTimeFormatter.ofPattern("d MMM yyyy hh:mm a")));
    show(day.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(Locale.GERMANY)));
    show(ChronoUnit.DAYS.between(day, LocalDate.parse("2024-03-01")) + " " + Period.between(day, day.plusDays(45)) + " " + Duration.ofMinutes(90).toMillis() * 100000);
    show(day.with(TemporalAdjusters.next(DayOfWeek.MONDAY)) + " " + new HashSet<>(List.of(day)).contains(LocalDate.of(2024, 1, 31)));
    ZoneId paris = ZoneId.of("Europe/Paris");
    show(LocalDateTime.of(2024, 3, 31, 2, 30).atZone(paris) + " " + LocalDateTime.of(2024, 10, 27, 2, 30).atZone(paris).plusHours(1));
    Date date = Date.from(day.atStartOfDay(paris).toInstant());
    show(date.getTime() + " " + date.toInstant().atZone(ZoneId.of("Asia/Tokyo")).getHour());
    show(java.sql.Timestamp.valueOf(day.atTime(9, 30)).getTime() + " " + java.sql.Date.valueOf("2024-2-1").getTime() + " " + java.sql.Time.valueOf("01:00:05").getTime());
    try { java.sql.Date.valueOf("tomorrow"); } catch (IllegalArgumentException e) { show("no date"); }
    switch (day.getDayOfWeek()) { case WEDNESDAY: show("midweek"); break; default: show("other"); }
    try { LocalDate.parse("2023-02-30"); } catch (DateTimeParseException e) { show("no such day"); }
    try { LocalDate.of(2023, 13, 1); } catch (RuntimeException e) { show("no such month"); }
  }
}
