import java.util.Date;
import org.joda.time.*;
import org.joda.time.format.*;

public class Joda {
    public static void main(String[] args) {
        DateTime moment = new DateTime(2024, 1, 31, 14, 5);
        System.out.println(moment + " " + moment.plusMonths(1).minusHours(15) + " " + moment.getDayOfWeek() + " " + moment.getMillis());
        System.out.println(moment.withTimeAtStartOfDay().toString("dd MMM YYYY HH:mm") + " " + new DateTime(new Date(0)).getYear());
        LocalDate day = moment.toLocalDate();
        System.out.println(day.withDayOfWeek(1) + " " + day.equals(new LocalDate(2024, 1, 31)) + " " + day.isBefore(LocalDate.parse("2024-02-01")));
        System.out.println(Days.daysBetween(day, day.plusYears(1)).getDays() + " " + Months.monthsBetween(day, day.minusWeeks(9)).getMonths());
        DateTimeFormatter format = DateTimeFormat.forPattern("dd/MM/yyyy");
        System.out.println(format.print(format.parseLocalDate("05/03/2020")) + " " + DateTime.parse("2020-03-05T10:00:00Z").getHourOfDay());
        try {
            format.parseDateTime("31/02/2020");
        } catch (IllegalArgumentException e) {
            System.out.println("refused");
        }
    }
}
