import java.math.*;
import java.time.*;
import java.time.temporal.*;
import java.util.*;

public class LeaveBalance {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));

  public static void main(String[] args) throws Exception {
    for (Employee e : staff) { long months = e.hired().until(LocalDate.of(2024, 6, 30), ChronoUnit.MONTHS); double days = Math.min(30, 20 + months / 24); System.out.println(e.name() + " " + days + " " + e.hired().until(LocalDate.of(2024, 6, 30)).getYears() / 2 + " " + e.hired().plusYears(1).isAfter(LocalDate.of(2020, 1, 31))); }
  }
}
