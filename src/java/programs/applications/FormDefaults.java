import java.util.*;

public class FormDefaults {
  static class Form { int n; long l; double d; float f; boolean b; char c; String s; Integer boxed; List<String> list; byte[] data = new byte[2]; static Form LAST; { LAST = this; } }

  public static void main(String[] args) throws Exception {
    Form f = new Form();
    System.out.println(f.n + " " + f.l + " " + f.d + " " + f.f + " " + f.b + " " + (int) f.c + f.s + f.boxed + f.list + f.data[1] + (Form.LAST == f));
    System.out.println(Optional.ofNullable(f.list).map(List::size).orElse(0) + Objects.requireNonNullElse(f.boxed, 3) / 2);
  }
}
