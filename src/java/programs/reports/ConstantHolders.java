import java.util.*;

public class ConstantHolders {
  interface Keys { String PREFIX = "app."; String USER = PREFIX + "user"; int SIZE = 4 * 5; long DAY = 24 * 60 * 60 * 1000L; List<String> ALL = Collections.unmodifiableList(Arrays.asList(USER, PREFIX + SIZE)); }
  static final class Limits implements Keys { static final double HALF = SIZE / 8; static final char SEP = ';'; private Limits() {} }

  public static void main(String[] args) throws Exception {
    System.out.println(Keys.ALL + "" + Limits.HALF + Limits.SEP + Limits.DAY * 365 * 1000000);
    System.out.println(Limits.SEP + 1);
    switch ("app.user") { case Keys.USER: System.out.println("user"); }
  }
}
