import java.math.*;
import java.util.*;

public class IbanCheck {
  public static void main(String[] args) throws Exception {
    StringBuilder digits = new StringBuilder();
    String iban = "GB82WEST12345698765432";
    for (char c : (iban.substring(4) + iban.substring(0, 4)).toCharArray()) digits.append(Character.getNumericValue(c));
    BigInteger n = new BigInteger(digits.toString());
    System.out.println(n.mod(BigInteger.valueOf(97)).intValue());
    System.out.println(n.toString(36));
    System.out.println(String.format("%,d %x", n, BigInteger.TEN.pow(20)));
    System.out.println(new BigDecimal(n).movePointLeft(20).setScale(1, RoundingMode.DOWN));
    System.out.println(n.gcd(BigInteger.valueOf(1024)) + " " + n.bitLength());
  }
}
