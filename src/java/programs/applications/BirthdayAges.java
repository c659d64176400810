import java.text.*;
import java.util.*;

public class BirthdayAges {
  public static void main(String[] args) throws Exception {
    Calendar born = new GregorianCalendar(1980, 11, 25), now = (Calendar) born.clone();
    now.add(Calendar.DAY_OF_YEAR, 16000); now.roll(Calendar.MONTH, true);
    int age = now.get(Calendar.YEAR) - born.get(Calendar.YEAR);
    if (now.get(Calendar.DAY_OF_YEAR) < born.get(Calendar.DAY_OF_YEAR)) age--;
    System.out.println(age + " " + now.after(born) + " " + born.getDisplayName(Calendar.MONTH, Calendar.LONG, Locale.US));
    System.out.println(DateFormat.getDateInstance(DateFormat.MEDIUM, Locale.US).format(born.getTime()));
  }
}
