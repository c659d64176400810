public class Remote {
  static String calls = "";

  public static int number(int value) {
    text("" + value);
    return value;
  }

  public static String text(String value) {
    calls += value + " ";
    if (value.equals("bad")) throw new IllegalStateException("refused");
    return value;
  }

  public static String asked() {
    String all = calls;
    calls = "";
    return ("asked " + all).trim();
  }
}
