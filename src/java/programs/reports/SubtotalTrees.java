import java.util.*;

public class SubtotalTrees {
  static abstract class Line { abstract double amount(); @Override public String toString() { return getClass().getSimpleName() + "(" + amount() + ")"; } }
  static class Leaf extends Line { final int n; Leaf(int n) { this.n = n; } double amount() { return n; } }
  static class Group extends Line { final Line[] all; Group(Line... all) { this.all = all; } double amount() { return Arrays.stream(all).mapToDouble(Line::amount).sum(); } }

  public static void main(String[] args) throws Exception {
    Line root = new Group(new Leaf(1), new Group(), new Group(new Leaf(2)));
    System.out.println(root + " " + Arrays.toString(((Group) root).all));
    System.out.println((root instanceof Leaf ? new Leaf(4) : root).amount() / 2);
  }
}
