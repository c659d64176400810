import java.util.*;

public class GeneratedHashCode {
  public static void main(String[] args) throws Exception {
    double amount = 12.5; long id = 123456789012L; long bits = Double.doubleToLongBits(amount);
    int result = 1;
    result = 31 * result + (int) (bits ^ (bits >>> 32)); result = 31 * result + (int) (id ^ (id >>> 32)); result = 31 * result + Float.floatToIntBits(1.5f);
    System.out.println(result);
    System.out.println(Double.hashCode(amount) + " " + Long.hashCode(-1L) + " " + Boolean.hashCode(true) + " " + "invoice".hashCode());
    System.out.println(Double.longBitsToDouble(bits));
    System.out.println(Objects.hash(2.0, "a", null));
  }
}
