import java.util.*;

public class WizardSteps {
  static abstract class Step { private static int count; final int number = ++count; protected Step previous; abstract boolean isValid(); Step then(Step s) { s.previous = this; return s; } int progress() { return (previous == null ? 0 : previous.progress()) + (isValid() ? 100 / count : 0); } }

  public static void main(String[] args) throws Exception {
    final boolean[] agreed = {false};
    Step last = new Step() { boolean isValid() { return number == 1; } }.then(new Step() { boolean isValid() { return agreed[0]; } }).then(new Step() { boolean isValid() { return previous.isValid(); } });
    System.out.println(last.progress()); agreed[0] = true; System.out.println(last.progress());
  }
}
