import java.text.*;
import java.util.*;

public class BusinessExceptions {
  static class AppException extends RuntimeException { private final int code; AppException(int code, String m, Throwable c) { super(m, c); this.code = code; } int getCode() { return code; } @Override public String getMessage() { return "[" + code + "] " + super.getMessage(); } }

  public static void main(String[] args) throws Exception {
    try { try { Integer.parseInt("x"); } catch (NumberFormatException | NullPointerException e) { throw new AppException(42, "import", e); } finally { System.out.println("closed"); } }
    catch (AppException e) { System.out.println(e.getMessage() + e.getCode() / 5 + e.getCause().getClass().getName()); System.out.println(e); System.out.println(new RuntimeException(e).getMessage()); }
  }
}
