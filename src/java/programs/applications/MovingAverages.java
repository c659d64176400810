import java.util.*;
import java.util.stream.*;

public class MovingAverages {
  public static void main(String[] args) throws Exception {
    double[] v = {1, 2, 4, 8}; List<Double> out = new ArrayList<>(); double sum = 0;
    for (int i = 0; i < v.length; i++) { sum += v[i]; if (i > 1) sum -= v[i - 2]; out.add(sum / Math.min(i + 1, 2)); }
    double mean = out.stream().mapToDouble(d -> d).average().getAsDouble();
    System.out.println(out + " " + Collections.min(out) + " " + out.indexOf(3.0));
    System.out.println(Math.sqrt(DoubleStream.of(v).map(d -> Math.pow(d - mean, 2)).sum() / v.length));
    System.out.println(out.stream().map(Math::round).toList());
    System.out.println(out.stream().map(Double::intValue).map(i -> i / 2).toList());
  }
}
