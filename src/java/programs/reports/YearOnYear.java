import java.text.*;
import java.util.*;

public class YearOnYear {
  public static void main(String[] args) throws Exception {
    Map<Integer, Double> sales = Map.of(2022, 80.0, 2023, 100.0, 2024, 0.0);
    DecimalFormat f = new DecimalFormat("+0.0%;-0.0%");
    for (int y = 2023; y <= 2025; y++) { Double now = sales.get(y), before = sales.get(y - 1); System.out.println(now == null ? "-" : f.format((now - before) / before)); }
    System.out.println(5 / sales.get(2024));
    System.out.println(sales.get(2024) == 0 ? "none" : "some");
  }
}
