import java.util.*;

public class FlagBeans {
  static class Task { public boolean done; private boolean open; private String URL = "u"; private int size;
    public boolean isDone() { return !done; } public boolean isOpen() { return open; } public void open() { open = true; } public String getURL() { return URL; }
    public int size() { return size; } public int getSize() { return size * 2; } public void setSize(int s) { size = s; } public void setSize(String s) { size = s.length(); } }

  public static void main(String[] args) throws Exception {
    Task t = new Task(); t.open(); t.setSize("abc"); System.out.println(t.size() + " " + t.getSize()); t.setSize(1);
    System.out.println(t.done + " " + t.isDone() + t.isOpen() + t.getURL() + t.getSize());
  }
}
