import java.util.*;

public class AuditedDefaults {
  interface Named { String getName(); default String getLabel() { return "<" + getName() + ">"; } }
  interface Audited extends Named { int LIMIT = 3; @Override default String getLabel() { return Named.super.getLabel() + LIMIT; } }
  static class Base implements Named { public String getName() { return "base"; } }
  static class Doc extends Base implements Audited {}

  public static void main(String[] args) throws Exception {
    Named lambda = () -> "fn";
    System.out.println(new Base().getLabel() + new Doc().getLabel() + lambda.getLabel());
  }
}
