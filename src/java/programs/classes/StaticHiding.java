import java.util.*;

public class StaticHiding {
  static class A { static String kind() { return "A"; } String name = "a"; String who() { return kind() + name; } private String secret() { return "sa"; } String tell() { return secret(); } }
  static class B extends A { static String kind() { return "B"; } String name = "b"; String secret() { return "sb"; } }

  public static void main(String[] args) throws Exception {
    B b = new B(); A a = b;
    System.out.println(a.who() + B.kind() + a.name + b.name + ((A) b).name + a.tell() + b.secret());
  }
}
