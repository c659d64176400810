import java.math.*;
import java.time.*;
import java.util.*;

public class PayrollSlips {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));
  static final double[][] BANDS = {{1000, 0}, {3000, .1}, {Double.MAX_VALUE, .3}};

  public static void main(String[] args) throws Exception {
    for (Employee e : staff.subList(0, 2)) { double left = e.salary().doubleValue(), tax = 0, low = 0; for (double[] b : BANDS) { tax += Math.max(0, Math.min(left, b[0]) - low) * b[1]; low = b[0]; } System.out.println(String.format("%1$s %2$8.2f %1$s", e.name(), tax) + " " + (long) tax + " " + (float) tax); }
  }
}
