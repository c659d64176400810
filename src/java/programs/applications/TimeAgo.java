import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.*;

public class TimeAgo {
  static String ago(long ms) { long s = ms / 1000; if (s < 60) return s + "s"; if (s < 3600) return s / 60 + "m"; return TimeUnit.SECONDS.toDays(s) > 0 ? s / 86400 + "d" : s / 3600f + "h"; }

  public static void main(String[] args) throws Exception {
    Instant now = Instant.parse("2024-05-05T10:00:00Z");
    for (Instant then : List.of(now.minusMillis(1500), now.minus(90, ChronoUnit.MINUTES), now.minus(Duration.ofDays(3)))) System.out.println(ago(now.toEpochMilli() - then.toEpochMilli()) + " " + then.getEpochSecond() / 1000);
  }
}
