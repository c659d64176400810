import java.math.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;

public class AgingBuckets {
  record Invoice(String no, LocalDate due, BigDecimal open) {}

  public static void main(String[] args) throws Exception {
    LocalDate today = LocalDate.of(2024, 4, 15); BigDecimal[] buckets = new BigDecimal[3]; Arrays.fill(buckets, BigDecimal.ZERO);
    for (Invoice i : List.of(new Invoice("a", today.minusDays(5), new BigDecimal("10.5")), new Invoice("b", today.minusMonths(3), BigDecimal.TEN))) { int at = (int) Math.min(2, (today.toEpochDay() - i.due().toEpochDay()) / 30); buckets[at] = buckets[at].add(i.open()); }
    System.out.println(Arrays.asList(buckets));
    System.out.println(Stream.of(buckets).filter(b -> b.compareTo(BigDecimal.ZERO) != 0).count());
  }
}
