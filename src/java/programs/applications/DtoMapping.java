import java.math.*;
import java.time.*;
import java.util.*;

public class DtoMapping {
  record Employee(long id, String name, String dept, int age, BigDecimal salary, LocalDate hired) {}
  static List<Employee> staff = List.of(
      new Employee(1, "Ann", "IT", 41, new BigDecimal("5200.00"), LocalDate.of(2015, 3, 2)),
      new Employee(2, "Bob", "IT", 29, new BigDecimal("3900.50"), LocalDate.of(2021, 11, 30)),
      new Employee(3, "Cyd", "HR", 35, new BigDecimal("4100"), LocalDate.of(2019, 1, 31)),
      new Employee(4, "Dee", "Ops", 52, new BigDecimal("4100.0"), LocalDate.of(2008, 2, 29)));
  static class Dto { Long id; String label; Double pay; Integer years; public String toString() { return "Dto{" + "id=" + id + ", label='" + label + '\'' + ", pay=" + pay + ", years=" + years + '}'; } }
  static Dto map(Employee e) { Dto d = new Dto(); d.id = e.id(); d.label = e.name(); d.pay = e.age() > 40 ? null : e.salary().doubleValue(); return d; }

  public static void main(String[] args) throws Exception {
    List<Dto> all = staff.stream().skip(1).limit(2).map(DtoMapping::map).toList();
    System.out.println(all);
    System.out.println(all.get(0).id.equals(2L) + " " + (all.get(1).id == 3) + " " + all.get(1).id.intValue() / 2 + " " + all.get(1).pay.toString() + " " + all.get(0).id.toString().length());
  }
}
