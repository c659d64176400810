import java.math.*;
import java.time.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class TopPerGroup {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));

  public static void main(String[] args) throws Exception {
    System.out.println(staff.stream().collect(Collectors.toMap(Employee::dept, e -> e, BinaryOperator.minBy(Comparator.comparing(Employee::hired)))).values().stream().map(Employee::name).sorted().toList());
    System.out.println(staff.stream().collect(Collectors.teeing(Collectors.summingInt(Employee::age), Collectors.counting(), (s, n) -> s / n)) + "");
    System.out.println(staff.stream().map(Employee::salary).map(BigDecimal::stripTrailingZeros).collect(Collectors.toSet()).size());
  }
}
