import java.time.*;
import java.time.format.*;
import java.util.*;

public class DateInput {
  public static void main(String[] args) throws Exception {
    DateTimeFormatter f = DateTimeFormatter.ofPattern("dd/MM/yyyy");
    System.out.println(LocalDate.parse("29/02/2024", f));
    System.out.println(LocalDate.parse("31/04/2024", f));
    System.out.println(YearMonth.parse("2024-02").atEndOfMonth());
    try { LocalDate.parse("2024-13-01"); } catch (DateTimeParseException e) { System.out.println("bad"); }
    try { LocalDate.of(2023, 2, 29); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { LocalDate.parse("x", f); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
