import java.util.*;
import java.util.stream.*;

public class OrgCharts {
  record Person(int id, Integer boss, String name) {}
  static int count(Map<Integer, List<Person>> by, int id) { return by.getOrDefault(id, List.of()).stream().mapToInt(x -> 1 + count(by, x.id)).sum(); }

  public static void main(String[] args) throws Exception {
    List<Person> all = List.of(new Person(1, null, "a"), new Person(2, 1, "b"), new Person(3, 2, "c"));
    System.out.println(count(all.stream().filter(x -> x.boss() != null).collect(Collectors.groupingBy(Person::boss)), 1));
    System.out.println(all.get(0));
    try { all.stream().mapToInt(Person::boss).sum(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
