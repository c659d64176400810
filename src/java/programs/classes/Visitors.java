import java.util.*;

public class Visitors {
  sealed interface Shape permits Box, Disc { <R> R accept(Visitor<R> v); }
  interface Visitor<R> { R visit(Box b); R visit(Disc d); }
  record Box(double w, double h) implements Shape { public <R> R accept(Visitor<R> v) { return v.visit(this); } }
  record Disc(int r) implements Shape { public <R> R accept(Visitor<R> v) { return v.visit(this); } }

  public static void main(String[] args) throws Exception {
    Visitor<Double> area = new Visitor<>() { public Double visit(Box b) { return b.w() * b.h(); } public Double visit(Disc d) { return 3.0 * d.r() * d.r(); } };
    for (Shape s : List.of(new Box(1, 3), new Disc(1))) System.out.println(s + " " + s.accept(area) / 2 + List.of(s.accept(area)));
  }
}
