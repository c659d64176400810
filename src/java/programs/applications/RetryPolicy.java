import java.io.*;
import java.util.*;
import java.util.function.*;

public class RetryPolicy {
  @FunctionalInterface interface Work<T, E extends Exception> { T run(int attempt) throws E; }
  static <T, E extends Exception> T retry(int times, Work<T, E> w) throws E { for (int i = 1; ; i++) try { return w.run(i); } catch (RuntimeException e) { if (i == times) throw e; System.out.println("wait " + (1L << i) * 100); } }

  public static void main(String[] args) throws Exception {
    System.out.println(retry(3, n -> { if (n < 3) throw new IllegalStateException(); return n * 1.0; }) / 2);
    try { retry(2, n -> { throw new IOException("disk"); }); } catch (IOException e) { System.out.println(e); }
  }
}
