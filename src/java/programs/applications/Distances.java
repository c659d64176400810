import java.math.*;
import java.text.*;
import java.util.*;

public class Distances {
  public static void main(String[] args) throws Exception {
    double lat1 = Math.toRadians(52.52), lat2 = Math.toRadians(48.85), dLon = Math.toRadians(13.4 - 2.35);
    double km = 6371 * Math.acos(Math.sin(lat1) * Math.sin(lat2) + Math.cos(lat1) * Math.cos(lat2) * Math.cos(dLon));
    System.out.println(new DecimalFormat("#,###.# km").format(km));
    System.out.println(BigDecimal.valueOf(km).setScale(-1, RoundingMode.CEILING).toPlainString());
    System.out.println(Double.valueOf(String.format("%.2f", km)));
    System.out.println((int) Math.log10(km) + 1);
  }
}
