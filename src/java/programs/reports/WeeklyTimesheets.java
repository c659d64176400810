import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.stream.*;

public class WeeklyTimesheets {
  public static void main(String[] args) throws Exception {
    Map<LocalDate, Duration> work = new TreeMap<>();
    for (int d = 4; d < 12; d += 3) work.put(LocalDate.of(2024, 3, d), Duration.ofMinutes(450 + d));
    work.entrySet().stream().collect(Collectors.groupingBy(e -> e.getKey().with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)), Collectors.reducing(Duration.ZERO, Map.Entry::getValue, Duration::plus))).entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(e -> System.out.println(e + " " + e.getValue().toSeconds() / 3600d));
  }
}
