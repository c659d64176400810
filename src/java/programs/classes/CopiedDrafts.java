import java.io.*;
import java.util.*;

public class CopiedDrafts {
  static class Draft implements Cloneable, Serializable { String title = "t"; List<String> tags = new ArrayList<>(); int[] marks = {1};
    @Override public Draft clone() { try { Draft d = (Draft) super.clone(); d.marks = marks.clone(); return d; } catch (CloneNotSupportedException e) { throw new AssertionError(e); } } }

  public static void main(String[] args) throws Exception {
    Draft a = new Draft(), b = a.clone(); b.title = "u"; b.tags.add("x"); b.marks[0]++;
    System.out.println(a.title + a.tags + a.marks[0] + b.marks[0]);
    System.out.println((Object) a instanceof Serializable);
    System.out.println(a.getClass().getSimpleName() + " " + Draft.class.getName());
  }
}
