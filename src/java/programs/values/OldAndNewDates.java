import java.time.*;
import java.util.*;

public class OldAndNewDates {
  public static void main(String[] args) throws Exception {
    Date old = Date.from(LocalDate.of(2024, 6, 1).atStartOfDay(ZoneId.systemDefault()).toInstant());
    java.sql.Timestamp stamp = java.sql.Timestamp.valueOf(LocalDateTime.of(2024, 6, 1, 8, 30, 0, 120_000_000));
    System.out.println(old.toInstant().atZone(ZoneId.systemDefault()).toLocalDate().getYear() / 100);
    System.out.println(new java.sql.Date(old.getTime()).toLocalDate().plusDays(1));
    System.out.println(stamp + " " + stamp.toLocalDateTime().getHour() + " " + stamp.after(old));
    System.out.println(java.sql.Date.valueOf("2024-02-03") + " " + java.sql.Time.valueOf("07:08:09").toLocalTime());
  }
}
