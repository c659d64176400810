import java.time.*;
import java.time.format.*;
import java.util.*;

public class ExpiryChecks {
  public static void main(String[] args) throws Exception {
    Clock clock = Clock.fixed(Instant.parse("2024-02-28T23:30:00Z"), ZoneId.of("Europe/Paris"));
    LocalDateTime now = LocalDateTime.now(clock); OffsetDateTime sent = OffsetDateTime.parse("2024-02-28T18:00:00-05:00");
    System.out.println(now + " " + LocalDate.now(clock));
    System.out.println(Duration.between(sent, OffsetDateTime.now(clock)).toMinutes());
    System.out.println(now.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME) + " " + now.toLocalDate().compareTo(LocalDate.of(2024, 2, 1)));
    System.out.println(LocalDateTime.ofInstant(new Date(0).toInstant(), ZoneOffset.ofHours(2)).withSecond(5));
  }
}
