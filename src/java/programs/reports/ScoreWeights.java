import java.util.*;
import java.util.stream.*;

public class ScoreWeights {
  public static void main(String[] args) throws Exception {
    double[] w = {0.5, 0.3, 0.2}; Integer[] s = {80, null, 70};
    double score = IntStream.range(0, 3).filter(i -> s[i] != null).mapToDouble(i -> w[i] * s[i]).sum();
    char grade = score >= 90 ? 'A' : score >= 50 ? 'C' : 'F';
    System.out.println(score + " " + grade + " " + ++grade + " " + (grade > 'B' ? grade : 0));
    System.out.println((int) score / 10 * 10 + "-" + ((int) score | 7));
  }
}
