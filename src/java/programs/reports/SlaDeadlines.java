import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class SlaDeadlines {
  public static void main(String[] args) throws Exception {
    LocalDateTime t = LocalDateTime.parse("2024-03-01T16:30"); int minutes = 120;
    while (minutes > 0) { t = t.plusMinutes(30); if (t.getDayOfWeek().getValue() < 6 && !t.toLocalTime().isBefore(LocalTime.of(9, 30)) && t.toLocalTime().compareTo(LocalTime.of(17, 0)) <= 0) minutes -= 30; }
    System.out.println(t + " " + t.format(DateTimeFormatter.ofPattern("E h:mm a", Locale.US)));
    System.out.println(ChronoUnit.HOURS.between(LocalDateTime.of(2024, 3, 1, 0, 0), t) / 24.0);
    System.out.println(t.atZone(ZoneId.of("UTC")).toInstant().toEpochMilli());
  }
}
