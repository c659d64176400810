import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.*;

public class ShiftLengths {
  public static void main(String[] args) throws Exception {
    Duration d = Duration.between(LocalTime.of(8, 15), LocalTime.parse("17:05:30"));
    System.out.println(d + " " + d.toMinutes() / 60.0 + " " + String.format("%d:%02d", d.toHours(), d.toMinutesPart()));
    System.out.println(d.plusHours(20).toDays() + " " + d.getSeconds() + " " + d.compareTo(Duration.ofHours(8)));
    System.out.println(LocalDateTime.of(2024, 5, 1, 23, 30).plus(d).truncatedTo(ChronoUnit.HOURS));
    System.out.println(TimeUnit.MILLISECONDS.toHours(7_500_000) + " " + TimeUnit.DAYS.convert(49, TimeUnit.HOURS));
  }
}
