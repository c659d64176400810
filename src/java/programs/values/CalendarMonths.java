import java.text.*;
import java.time.*;
import java.util.*;

public class CalendarMonths {
  public static void main(String[] args) throws Exception {
    Calendar c = Calendar.getInstance(); c.set(2024, Calendar.JANUARY, 31, 10, 0, 0); c.set(Calendar.MILLISECOND, 0);
    c.add(Calendar.MONTH, 1);
    SimpleDateFormat f = new SimpleDateFormat("EEE dd.MM.yyyy HH:mm");
    System.out.println(f.format(c.getTime()) + " " + c.getActualMaximum(Calendar.DAY_OF_MONTH) + " " + c.get(Calendar.WEEK_OF_YEAR));
    c.set(Calendar.DAY_OF_WEEK, Calendar.MONDAY);
    System.out.println(c.getTime());
    System.out.println((c.getTimeInMillis() - f.parse("Mon 01.01.2024 00:00").getTime()) / (24 * 60 * 60 * 1000));
    System.out.println(c.toInstant());
    System.out.println(String.format("%tF %<tR", c));
  }
}
