import java.time.*;
import java.time.format.*;
import java.util.*;

public class MonthNames {
  public static void main(String[] args) throws Exception {
    LocalDate day = LocalDate.of(2024, 3, 5);
    System.out.println(day.getMonth().getDisplayName(TextStyle.FULL, Locale.GERMAN) + " " + day.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH));
    System.out.println(day.format(DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.FRENCH)));
    System.out.println(day.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(Locale.GERMANY)));
    System.out.println(DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).format(day));
    System.out.println(day.atTime(15, 4).format(DateTimeFormatter.ofPattern("MMM dd, yy hh:mm a")));
  }
}
