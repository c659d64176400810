import java.util.*;

public class StartUpOrder {
  static String say(String s) { System.out.println(s); return s; }
  static class Base { static { say("base static"); } String a = say("base field"); Base() { say("base ctor"); } }
  static class Child extends Base { static String s = say("child static"); static final int LIMIT = 5; { say("child block"); } String b = say("child field"); Child() { this(1); say("child ctor"); } Child(int n) { say("child ctor " + n); } }

  public static void main(String[] args) throws Exception {
    System.out.println(Child.LIMIT);
    new Child(); new Child(2);
  }
}
