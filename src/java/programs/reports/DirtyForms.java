import java.util.*;

public class DirtyForms {
  static class Bean implements Cloneable { String a = "x"; Double b = 1.0; Date c = new Date(0); public boolean equals(Object o) { if (!(o instanceof Bean)) return false; Bean x = (Bean) o; return a.equals(x.a) && (b == null ? x.b == null : b.equals(x.b)) && c.equals(x.c); } Bean copy() throws CloneNotSupportedException { Bean x = (Bean) clone(); x.c = (Date) c.clone(); return x; } }

  public static void main(String[] args) throws Exception {
    Bean one = new Bean(), two = one.copy(); System.out.println(one.equals(two)); two.c.setTime(5); System.out.println(one.equals(two)); two = one.copy(); two.b = Double.valueOf(1); System.out.println(one.equals(two)); two.b = null; System.out.println(two.equals(one));
  }
}
