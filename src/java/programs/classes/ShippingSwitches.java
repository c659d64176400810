import java.util.*;

public class ShippingSwitches {
  static final String EXPRESS = "ex" + "press";
  static double cost(String how, int kg) { return switch (how) { case EXPRESS, "night" -> 10; case "post" -> { int base = kg / 2; yield base + 0.5; } default -> throw new IllegalArgumentException(how); }; }

  public static void main(String[] args) throws Exception {
    System.out.println(cost("express", 1) + " " + cost("post", 5));
    try { cost("boat", 1); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
    for (char grade : "ABF".toCharArray()) switch (grade) { case 'A': System.out.println("top"); case 'B': System.out.println("pass"); break; default: System.out.println("fail"); }
  }
}
