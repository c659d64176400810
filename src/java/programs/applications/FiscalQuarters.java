import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class FiscalQuarters {
  public static void main(String[] args) throws Exception {
    for (int m = 1; m <= 12; m += 5) { YearMonth ym = YearMonth.of(2023, m); System.out.println("Q" + ((ym.getMonthValue() - 1) / 3 + 1) + " " + ym.format(DateTimeFormatter.ofPattern("MMM yy")) + " " + ym.getMonth().firstMonthOfQuarter() + " " + ym.lengthOfMonth() + " " + Month.of(m).name().charAt(0)); }
    System.out.println(Year.of(2024).length() + " " + LocalDate.of(2024, 12, 30).get(WeekFields.ISO.weekOfWeekBasedYear()));
  }
}
