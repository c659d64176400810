import java.text.*;
import java.util.*;

public class OldDateRanges {
  static Date day(Date d, int add) { Calendar c = Calendar.getInstance(); c.setTime(d); c.set(Calendar.HOUR_OF_DAY, 0); c.clear(Calendar.MINUTE); c.set(Calendar.SECOND, 0); c.add(Calendar.DATE, add); return c.getTime(); }

  public static void main(String[] args) throws Exception {
    DateFormat f = new SimpleDateFormat("dd-MMM-yyyy HH:mm", Locale.ENGLISH); Date d = f.parse("28-feb-2024 13:45");
    System.out.println(f.format(day(d, 2)) + " " + (int) ((day(d, 2).getTime() - d.getTime()) / 3600000) + " " + !d.before(day(d, 0)));
    System.out.println(new java.sql.Timestamp(d.getTime()).compareTo(new java.sql.Timestamp(0)));
  }
}
