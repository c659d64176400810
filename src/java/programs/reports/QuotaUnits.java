import java.text.*;
import java.util.*;

public class QuotaUnits {
  public static void main(String[] args) throws Exception {
    long used = 7_340_032, quota = 10L * 1024 * 1024 * 1024; int percent = (int) (used * 100 / quota);
    System.out.println(percent + " " + used * 100f / quota + " " + (quota >> 30) + " " + (double) (quota - used) + " " + Long.valueOf(quota).intValue());
    System.out.println(new DecimalFormat("0.##E0").format(quota) + " " + NumberFormat.getIntegerInstance().format(quota));
  }
}
