import java.util.*;
import java.util.stream.*;

public class OrderStates {
  enum State {
    NEW("New") { State next() { return PAID; } }, PAID("Paid") { State next() { return DONE; } }, DONE("Done");
    private static final Map<String, State> BY_LABEL = Arrays.stream(values()).collect(Collectors.toMap(State::getLabel, s -> s));
    private final String label;
    State(String label) { this.label = label; }
    public String getLabel() { return label; }
    State next() { throw new IllegalStateException(name() + " is final"); }
  }

  public static void main(String[] args) throws Exception {
    System.out.println(State.BY_LABEL.get("New").next().next());
    try { State.DONE.next(); } catch (IllegalStateException e) { System.out.println(e); }
    try { State.valueOf("x"); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
  }
}
