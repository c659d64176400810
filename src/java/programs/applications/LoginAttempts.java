import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class LoginAttempts {
  static final class Guard { private static final int MAX = 3; private final Map<String, AtomicInteger> fails = new ConcurrentHashMap<>(); boolean fail(String u) { return fails.computeIfAbsent(u.toLowerCase(), k -> new AtomicInteger(0)).incrementAndGet() >= MAX; } }

  public static void main(String[] args) throws Exception {
    Guard g = new Guard();
    System.out.println(g.fail("a") + " " + g.fail("A") + " " + g.fail("a") + g.fails);
    char[] secret = "pw".toCharArray(); Arrays.fill(secret, '*');
    System.out.println(new String(secret) + secret.length);
  }
}
