import java.time.*;
import java.time.format.*;
import java.util.*;

public class MeetingZones {
  public static void main(String[] args) throws Exception {
    ZonedDateTime call = ZonedDateTime.of(2024, 3, 30, 14, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    System.out.println(call.plusDays(1));
    System.out.println(call.withZoneSameInstant(ZoneId.of("Asia/Tokyo")).format(DateTimeFormatter.ofPattern("HH:mm z XXX")));
    System.out.println(call.toInstant());
    System.out.println(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneOffset.UTC).format(call.toInstant()));
    System.out.println(call.toOffsetDateTime());
  }
}
