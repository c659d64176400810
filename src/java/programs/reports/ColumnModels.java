import java.math.*;
import java.time.*;
import java.util.*;
import java.util.function.*;

public class ColumnModels {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));
  record Column<T>(String title, Function<Employee, T> read, Function<T, String> show) { String cell(Employee e) { return show.apply(read.apply(e)); } }

  public static void main(String[] args) throws Exception {
    List<Column<?>> cols = List.of(new Column<>("half", e -> e.age() / 2.0, d -> "" + d * 2), new Column<>("age", Employee::age, a -> "" + a / 2), new Column<>("pay", Employee::salary, BigDecimal::toPlainString));
    System.out.println(cols.stream().map(c -> c.title() + "=" + c.cell(staff.get(3))).toList());
  }
}
