import java.util.*;
import java.util.stream.*;

public class RemoveIds {
  public static void main(String[] args) throws Exception {
    List<Integer> ids = new ArrayList<>(List.of(10, 2, 1, 0));
    Integer one = 1; int two = 2;
    ids.remove(one); System.out.println(ids); ids.remove(two); System.out.println(ids); ids.remove(Integer.valueOf(10)); System.out.println(ids);
    List<Long> keys = new ArrayList<>(List.of(1L, 0L)); long key = 0; keys.remove(key); System.out.println(keys);
    List<String> rows = new ArrayList<>(List.of("a", "b", "c"));
    IntStream.of(2, 0).forEach(i -> rows.remove(i));
    System.out.println(rows);
  }
}
