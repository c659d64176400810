import java.util.*;

public class VatNumbers {
  public static void main(String[] args) throws Exception {
    String vat = "de 136 695 976".replaceAll("\\s", "").toUpperCase(); int product = 10;
    for (char c : vat.substring(2, 10).toCharArray()) { int sum = (c - 48 + product) % 10; product = 2 * (sum == 0 ? 10 : sum) % 11; }
    System.out.println((11 - product) % 10 == Integer.parseInt(String.valueOf(vat.charAt(10))));
    System.out.println((char) ('0' + product) + "" + (int) vat.charAt(0) + (vat.charAt(0) < vat.charAt(1)));
  }
}
