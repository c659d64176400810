import java.io.*;
import java.util.*;

public class Transactions {
  static class Tx implements AutoCloseable { final String n; Tx(String n) { this.n = n; System.out.println("open " + n); } public void close() { System.out.println("close " + n); if (n.equals("b")) throw new IllegalStateException("stuck"); } }

  public static void main(String[] args) throws Exception {
    try (Tx a = new Tx("a"); Tx none = null; Tx b = new Tx("b")) { throw new IllegalArgumentException("work"); }
    catch (Exception e) { System.out.println(e.getMessage() + e.getSuppressed().length + e.getSuppressed()[0].getMessage()); }
    try { try (Tx b = new Tx("b")) { System.out.println("fine"); } } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
