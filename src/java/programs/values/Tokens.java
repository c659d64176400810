import java.nio.charset.*;
import java.util.*;

public class Tokens {
  public static void main(String[] args) throws Exception {
    byte[] bytes = "naïve?>".getBytes(StandardCharsets.UTF_8);
    System.out.println(bytes.length + " " + bytes[2]);
    System.out.println(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    System.out.println(new String(Base64.getDecoder().decode("w6k="), StandardCharsets.UTF_8));
    System.out.println(new String(bytes, "ISO-8859-1"));
    System.out.println(java.net.URLEncoder.encode("a b&é", "UTF-8"));
    for (byte b : bytes) System.out.printf("%02X", b);
    System.out.println();
  }
}
