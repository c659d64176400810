import java.util.*;

public class MonthlyTotals {
  public static void main(String[] args) throws Exception {
    double[][] sales = new double[2][3];
    sales[0][1] += 5; sales[1][2] = 2.5; sales[1][0]++;
    System.out.println(Arrays.deepToString(sales));
    System.out.println(Arrays.stream(sales).mapToDouble(r -> Arrays.stream(r).sum()).boxed().toList());
    double[] row = Arrays.copyOf(sales[0], 4); Arrays.fill(row, 2, 4, 1); Arrays.sort(row);
    System.out.println(Arrays.toString(row));
    System.out.println(row[3] == 5);
    System.out.println(Arrays.equals(row, row.clone()));
  }
}
