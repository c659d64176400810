import java.math.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;

public class SortableColumns {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));
  static Comparator<Employee> by(String column, boolean up) { Comparator<Employee> c = switch (column) { case "age" -> Comparator.comparingInt(Employee::age); case "id" -> Comparator.comparingLong(e -> -e.id()); default -> Comparator.comparing(Employee::hired); }; return up ? c : c.reversed(); }

  public static void main(String[] args) throws Exception {
    for (String c : new String[] {"age", "id", ""}) System.out.println(staff.stream().sorted(by(c, c.isEmpty())).map(Employee::name).collect(Collectors.joining()));
  }
}
