import java.util.*;

public class TemplateMethod {
  static abstract class Report { protected final List<String> lines = new ArrayList<>(); Report() { header(); } abstract void header(); String print() { return getTitle() + lines; } protected String getTitle() { return "report"; } }
  static class Sales extends Report { int width = 5; double factor; void header() { factor += 2; lines.add("w" + width + " " + factor); } @Override protected String getTitle() { return super.getTitle() + factor; } }

  public static void main(String[] args) throws Exception {
    System.out.println(new Sales().print());
  }
}
