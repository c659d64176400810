import java.util.*;

public class LabelTables {
  public static void main(String[] args) throws Exception {
    Object[][] rows = {{"Name", "Qty"}, {"tea", 12}, {null, 1.0}}; int[] width = new int[2];
    for (Object[] r : rows) for (int c = 0; c < 2; c++) width[c] = Math.max(width[c], String.valueOf(r[c]).length());
    for (Object[] r : rows) System.out.println(String.format("%-" + width[0] + "s|%" + width[1] + "s", r));
  }
}
