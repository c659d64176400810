import java.util.*;

public class Builders {
  static class Mail {
    private final String to; private final List<String> cc; private final double size;
    private Mail(Builder b) { to = b.to; cc = List.copyOf(b.cc); size = b.size; }
    static class Builder { private String to; private final List<String> cc = new ArrayList<>(); private double size; Builder to(String to) { this.to = to; return this; } Builder cc(String... all) { cc.addAll(Arrays.asList(all)); return this; } Builder setSize(int size) { this.size = size; return this; } Mail build() { return new Mail(this); } }
    public String toString() { return to + cc + size; }
  }

  public static void main(String[] args) throws Exception {
    System.out.println(new Mail.Builder().to("a").cc().cc("b", "c").cc(new String[] {"d"}).setSize(2).build());
  }
}
