import java.io.*;
import java.util.*;

public class ErrorReports {
  static Throwable root(Throwable t) { while (t.getCause() != null) t = t.getCause(); return t; }
  static class Invalid extends Exception { final List<String> problems; Invalid(List<String> p) { super(String.join("; ", p)); problems = p; } }

  public static void main(String[] args) throws Exception {
    Exception e = new IllegalStateException("save", new RuntimeException(new Invalid(List.of("a", "b"))));
    System.out.println(root(e) instanceof Invalid i ? i.problems.size() : -1);
    System.out.println(e.getCause().getMessage());
    System.out.println(new NullPointerException().getMessage());
    StringWriter trace = new StringWriter(); e.printStackTrace(new PrintWriter(trace));
    System.out.println(trace.toString().lines().findFirst().get());
  }
}
