import java.text.*;
import java.util.*;

public class StrictDates {
  public static void main(String[] args) throws Exception {
    SimpleDateFormat f = new SimpleDateFormat("yyyy-MM-dd");
    System.out.println(f.format(f.parse("2023-02-30")));
    f.setLenient(false);
    try { f.parse("2023-02-30"); } catch (ParseException e) { System.out.println(e.getMessage()); }
    Date a = f.parse("2023-01-01"), b = f.parse("2023-01-01");
    System.out.println(a.equals(b) + " " + (a == b) + " " + a.compareTo(b) + " " + new HashSet<>(List.of(a, b)).size());
  }
}
