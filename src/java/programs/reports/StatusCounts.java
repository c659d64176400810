import java.util.*;

public class StatusCounts {
  enum Status { OPEN, DONE; static Status of(int code) { for (Status s : values()) if (s.ordinal() == code) return s; return null; } }

  public static void main(String[] args) throws Exception {
    int[] n = new int[Status.values().length];
    for (int code : new int[] {0, 1, 1, 7}) { Status s = Status.of(code); try { switch (s) { case OPEN: case DONE: n[s.ordinal()]++; } } catch (NullPointerException e) { System.out.println("unknown " + code); } }
    System.out.println(Arrays.toString(n) + EnumSet.noneOf(Status.class) + Status.DONE.toString().charAt(0));
  }
}
