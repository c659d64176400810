import java.text.*;
import java.util.*;

public class LocaleNames {
  public static void main(String[] args) throws Exception {
    Locale swiss = new Locale("de", "CH");
    System.out.println(swiss + " " + swiss.toLanguageTag() + " " + swiss.getDisplayCountry(Locale.ENGLISH) + " " + Locale.forLanguageTag("pt-BR").getCountry());
    System.out.println(String.format(Locale.GERMANY, "%,.2f", 1234.5));
    System.out.println("TITLE".toLowerCase(Locale.ROOT) + "i".toUpperCase(new Locale("tr")));
    System.out.println(new DateFormatSymbols(Locale.ITALIAN).getMonths()[0]);
  }
}
