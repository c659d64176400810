import java.text.*;
import java.util.*;

public class AuditTrail {
  static class Entry { private static long next = 100; final long id = next++; final Date at; Entry(long ms) { at = new Date(ms); } }

  public static void main(String[] args) throws Exception {
    List<Entry> log = Arrays.asList(new Entry(86400000L * 400), new Entry(5));
    log.sort(Comparator.comparing(e -> e.at));
    SimpleDateFormat f = new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSZ"); f.setTimeZone(TimeZone.getTimeZone("GMT+7"));
    for (Entry e : log) System.out.println(e.id + " " + f.format(e.at) + " " + e.at.getTime() / 1000 / 60);
  }
}
