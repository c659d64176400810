import java.util.*;

public class FloatWeights {
  public static void main(String[] args) throws Exception {
    float total = 0;
    for (int i = 0; i < 10; i++) total += 0.1f;
    List<Float> weights = List.of(1f, 0.3f);
    System.out.println(total + " " + (double) 0.3f + " " + (0.1f + 0.2f) + " " + (total == 1));
    System.out.println(weights + " " + weights.get(0) / 3 + " " + Math.round(2.5f));
    System.out.println((float) 1e10 + " " + Float.compare(1f, 2f) + " " + Float.valueOf(3).intValue());
  }
}
