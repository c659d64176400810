import java.util.*;

public class UndoHistory {
  public static void main(String[] args) throws Exception {
    Deque<String> undo = new ArrayDeque<>();
    undo.push("type"); undo.push("bold"); undo.offerLast("open");
    System.out.println(undo + " " + undo.peek() + " " + undo.pop() + " " + undo.peekLast());
    for (Iterator<String> it = undo.descendingIterator(); it.hasNext();) System.out.println(it.next());
    Stack<Integer> stack = new Stack<>();
    try { stack.pop(); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }
}
