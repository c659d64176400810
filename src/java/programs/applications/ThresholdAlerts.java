import java.util.*;

public class ThresholdAlerts {
  public static void main(String[] args) throws Exception {
    NavigableSet<Double> limits = new TreeSet<>(Arrays.asList(10.0, 2.5, 5.0));
    Double hit = limits.floor(7.0); Map<Double, String> names = new HashMap<>(Map.of(5.0, "mid"));
    System.out.println(hit + " " + names.get(hit) + " " + names.containsKey(limits.first() * 2) + " " + (hit > 4 && hit != 6));
    System.out.println(Double.isNaN(0.0 / 0) + " " + Double.MAX_VALUE + " " + (int) Double.NaN + " " + Double.compare(hit, 5));
    System.out.println(Optional.of(hit).equals(Optional.of(5.0)));
  }
}
