import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class SurveyShares {
  public static void main(String[] args) throws Exception {
    List<Boolean> votes = Arrays.asList(true, false, true, null);
    long yes = votes.stream().filter(Boolean.TRUE::equals).count();
    System.out.println(yes * 100 / votes.size() + "% " + (float) yes / 3 + " " + yes * 1.0 / 2);
    System.out.println(votes.stream().map(v -> v == null ? "?" : v ? "y" : "n").collect(Collectors.groupingBy(Function.identity(), Collectors.counting())));
  }
}
