import java.util.*;
import java.util.stream.*;

public class SelectionState {
  static class Row { final int id; boolean checked; Row(int id) { this.id = id; } public boolean equals(Object o) { return o instanceof Row && ((Row) o).id == id; } public int hashCode() { return id; } public String toString() { return "r" + id; } }

  public static void main(String[] args) throws Exception {
    List<Row> left = IntStream.range(0, 5).mapToObj(Row::new).collect(Collectors.toCollection(ArrayList::new));
    Set<Row> chosen = new LinkedHashSet<>(List.of(new Row(3), new Row(1)));
    left.removeAll(chosen); left.add(1, left.remove(2));
    boolean any = false; for (Row r : left) any |= r.checked ^= r.id > 2;
    System.out.println(left + " " + any + left.containsAll(chosen) + chosen.iterator().next() + chosen.toArray()[1]);
  }
}
