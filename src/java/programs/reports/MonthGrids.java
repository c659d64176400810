import java.time.*;
import java.time.format.*;
import java.util.*;

public class MonthGrids {
  public static void main(String[] args) throws Exception {
    YearMonth ym = YearMonth.of(2024, Month.FEBRUARY); int offset = ym.atDay(1).getDayOfWeek().getValue() % 7;
    String[][] grid = new String[(offset + ym.lengthOfMonth() + 6) / 7][7];
    for (int d = 1; d <= ym.lengthOfMonth(); d++) grid[(offset + d - 1) / 7][(offset + d - 1) % 7] = Integer.toString(d);
    System.out.println(Arrays.toString(grid[0]) + grid.length);
    System.out.println(ym.plusMonths(11) + " " + ym.isBefore(YearMonth.of(2024, 3)) + ym.getMonth().getDisplayName(TextStyle.SHORT, Locale.US));
  }
}
