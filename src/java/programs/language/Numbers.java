import java.math.*;
import java.util.*;

public class Numbers {
  static void show(Object value) { System.out.println(value); }
  static String kind(int x) { return "int"; }
  static String kind(long x) { return "long"; }
  static String kind(double x) { return "double"; }
  static String kind(char x) { return "char"; }
  static String kind(String x) { return "text"; }
  static String kind(Object x) { return "object"; }

  public static void main(String[] args) {
    int seven = 7, most = Integer.MAX_VALUE;
    long big = 9007199254740993L;
    show(seven / 2 + " " + -seven / 2 + " " + -seven % 3 + " " + seven / 2.0 + " " + (double) seven / 7);
    show((most + 1) + " " + most * 2 + " " + ((long) most + 1) + " " + (big + 2) + " " + big * 1000 * 1000);
    show(Long.MAX_VALUE + " " + (Long.MAX_VALUE + 1) + " " + (1L << 40) + " " + (-1L >>> 60) + " " + (int) big);
    show((int) 3.99 + " " + (int) -3.99 + " " + (byte) 200 + " " + (short) 70000 + " " + (int) 1e20 + " " + (long) 1e30);
    show(1e7 + " " + 0.0001 + " " + (0.1 + 0.2) + " " + 1.0f / 3 + " " + (0.1f + 0.2f) + " " + (double) 0.1f + " " + 100f);
    show((seven << 2) + " " + (-8 >> 1) + " " + (-8 >>> 28) + " " + (seven & 2) + " " + ~seven + " " + 0xFFFFFFFF + " " + 017 + " " + 0b101);
    show(Math.round(2.5) + " " + Math.round(-2.5) + " " + Math.floor(2.5) + " " + Math.max(2, 3) + " " + Math.max(2, 3.0) + " " + Math.floorMod(-7, 3));
    int n = 9;
    n /= 2; n += 1.7; n *= 1.5;
    show(n + " " + n++ + " " + ++n);
    byte small = 127; small++;
    char letter = 'a'; letter += 2; letter++;
    show(small + " " + letter + " " + (letter + 1) + " " + (char) (letter + 1) + " " + ('a' + 'b') + " " + (letter > 99));
    show(2.0); show(4 / 2); show(true ? 1 : 2.0); show(1.0 / 0); show(-0.0);
    Double boxed = 3.0; Integer none = null; Object any = boxed;
    show(boxed + " " + boxed / 2 + " " + any + " " + (any instanceof Double) + " " + (any instanceof Integer) + " " + none + " " + boxed.intValue());
    List<Double> doubles = new ArrayList<>(List.of(1.0, 2.5));
    double sum = 0;
    for (double d : doubles) sum += d;
    show(doubles + " " + sum + " " + doubles.contains(1.0) + " " + (doubles.get(0) == 1) + " " + Arrays.toString(new double[] {1, 2}));
    show(kind(1) + kind(1L) + kind(1f) + kind('1') + kind("1") + kind(any) + kind((Object) "1") + kind(small));
    try { show(none + 1); } catch (NullPointerException e) { show("unboxed null"); }
    try { show(seven / (seven - 7)); } catch (ArithmeticException e) { show(e.getMessage()); }
    try { Integer.parseInt("2147483648"); } catch (NumberFormatException e) { show(e.getMessage()); }
    show(Integer.toHexString(-1) + " " + Long.parseLong("-9223372036854775808") + " " + Double.parseDouble("3") + " " + Double.compare(1, 2));
    int[] counts = new int[3]; int at = 0;
    counts[at++] += 5; counts[at]++; counts[2] = counts[0]-- * 2;
    show(Arrays.toString(counts) + at + Arrays.deepToString(new int[2][1]) + Arrays.toString(new String[2][]));

    BigDecimal price = new BigDecimal("1.10");
    show(price.add(new BigDecimal("2.20")) + " " + price.multiply(price) + " " + price.negate().abs() + " " + new BigDecimal(0.1));
    show(BigDecimal.TEN.divide(new BigDecimal(3), 3, RoundingMode.HALF_UP) + " " + BigDecimal.ONE.divide(BigDecimal.valueOf(8)));
    show(BigDecimal.valueOf(2).divide(BigDecimal.valueOf(3), MathContext.DECIMAL32) + " " + new BigDecimal("-2.5").setScale(0, RoundingMode.HALF_EVEN));
    show(price.equals(new BigDecimal("1.1")) + " " + price.compareTo(new BigDecimal("1.1")) + " " + BigDecimal.valueOf(2.0) + " " + BigDecimal.valueOf(1234, 2));
    show(new BigDecimal("100.00").stripTrailingZeros() + " " + new BigDecimal("1E+3").toPlainString() + " " + price.doubleValue() + " " + new BigDecimal("7.5").remainder(new BigDecimal(2)));
    try { BigDecimal.ONE.divide(new BigDecimal(3)); } catch (ArithmeticException e) { show("endless"); }
    Random random = new Random(42);
    show(random.nextInt(100) + " " + random.nextInt(16) + " " + random.nextInt() + " " + random.nextDouble() + " " + random.nextLong());
  }
}
