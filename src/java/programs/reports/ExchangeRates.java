import java.text.*;
import java.util.*;

public class ExchangeRates {
  enum Cur { EUR, USD, JPY }

  public static void main(String[] args) throws Exception {
    Map<Cur, Map<Cur, Double>> r = new EnumMap<>(Cur.class);
    for (Cur a : Cur.values()) for (Cur b : Cur.values()) r.computeIfAbsent(a, k -> new EnumMap<>(Cur.class)).put(b, (double) (b.ordinal() + 1) / (a.ordinal() + 1));
    System.out.println(r.get(Cur.USD));
    System.out.println(Math.round(r.get(Cur.JPY).get(Cur.EUR) * 1e4) / 1e4);
    System.out.println(NumberFormat.getCurrencyInstance(Locale.JAPAN).format(1234.5).substring(1));
    System.out.println(Currency.getInstance(Locale.UK).getSymbol(Locale.UK));
  }
}
