import java.util.*;

public class Singletons {
  static class Config { private static int made; private static final Config ONE = new Config(); private final int n = ++made; static Config get() { return ONE; } }
  static class Lazy { private static class Holder { static final Lazy ONE = new Lazy(); } Lazy() { System.out.println("made"); } static Lazy get() { System.out.println("asked"); return Holder.ONE; } }

  public static void main(String[] args) throws Exception {
    System.out.println(Config.made + " " + Config.get().n);
    System.out.println(Lazy.get() == Lazy.get());
  }
}
