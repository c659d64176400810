import java.math.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;

public class PivotTable {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));

  public static void main(String[] args) throws Exception {
    Map<String, Map<Boolean, List<String>>> pivot = staff.stream().collect(Collectors.groupingBy(Employee::dept, Collectors.partitioningBy(e -> e.age() > 40, Collectors.mapping(Employee::name, Collectors.toList()))));
    System.out.println(pivot);
    System.out.println(pivot.values().stream().flatMap(m -> m.get(true).stream()).sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder())).toList());
    System.out.println(staff.stream().collect(Collectors.averagingDouble(e -> e.salary().doubleValue())));
  }
}
