import java.util.*;

public class BoxedArrays {
  public static void main(String[] args) throws Exception {
    Double[] rates = {1.0, null, 2.5};
    rates[1] = rates[0] * 4;
    System.out.println(Arrays.asList(rates));
    System.out.println(rates[1] / 8);
    System.out.println(rates[0].equals(1.0));
    Integer[] ranks = {3, 1, 2}; Arrays.sort(ranks, Collections.reverseOrder());
    System.out.println(Arrays.toString(ranks));
    System.out.println(Arrays.stream(ranks).mapToInt(Integer::intValue).sum() / 4);
  }
}
