import java.util.*;

public class MaskedCards {
  public static void main(String[] args) throws Exception {
    String card = "4111111111111234";
    System.out.println("*".repeat(card.length() - 4) + card.substring(card.length() - 4));
    System.out.println(card.replaceAll("\\d(?=\\d{4})", "#"));
    System.out.println(String.join(" ", card.split("(?<=\\G.{4})")));
    int sum = 0;
    for (int i = 0; i < card.length(); i++) { int d = card.charAt(card.length() - 1 - i) - '0'; sum += i % 2 == 1 ? d * 2 / 10 + d * 2 % 10 : d; }
    System.out.println(sum);
  }
}
