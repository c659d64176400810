import java.math.*;
import java.time.*;
import java.util.*;

public class OptionalLookups {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));

  public static void main(String[] args) throws Exception {
    Optional<Employee> found = staff.stream().filter(e -> e.id() == 3L).findFirst();
    System.out.println(found.map(Employee::age).map(a -> a / 2.0).orElse(0.0));
    System.out.println(found.filter(e -> e.age() > 50).map(Employee::name).orElseGet(() -> "nobody"));
    System.out.println(found.map(e -> e.age() * 1.0));
    System.out.println(found.stream().count());
    try { Optional.empty().get(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    try { found.filter(e -> false).orElseThrow(() -> new IllegalArgumentException("none")); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
