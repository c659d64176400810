import java.util.*;
import java.util.stream.*;

public class CategoryTree {
  static class Node implements Iterable<Node> { final String name; final List<Node> children = new ArrayList<>(); Node parent; Node(String name, Node... kids) { this.name = name; for (Node k : kids) { k.parent = this; children.add(k); } }
    Stream<Node> all() { return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all)); } int getDepth() { return parent == null ? 0 : parent.getDepth() + 1; } public Iterator<Node> iterator() { return children.iterator(); } }

  public static void main(String[] args) throws Exception {
    Node root = new Node("r", new Node("a", new Node("b")), new Node("c"));
    System.out.println(root.all().map(n -> "-".repeat(n.getDepth()) + n.name).toList());
    for (Node n : root) System.out.println(n.name);
    root.forEach(n -> System.out.println(n.children.size()));
  }
}
