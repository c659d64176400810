import java.util.*;
import java.util.stream.*;

public class UnitConversions {
  enum Unit { G(1), KG(1000), LB(453.592); private final double grams; Unit(double g) { grams = g; } double to(Unit u, double n) { return n * grams / u.grams; } static Optional<Unit> find(String s) { return Stream.of(values()).filter(u -> u.name().equalsIgnoreCase(s)).findAny(); } }

  public static void main(String[] args) throws Exception {
    System.out.println(Unit.KG.to(Unit.G, 2));
    System.out.println(Unit.find("lb").map(u -> u.to(Unit.KG, 10)).map(d -> Math.round(d * 10) / 10d).orElseThrow());
    System.out.println(Unit.find("oz").isEmpty() + " " + Unit.G.getDeclaringClass().getSimpleName() + Unit.G.equals(Unit.valueOf("G")));
  }
}
