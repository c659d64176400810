import java.util.*;

public class BatchJobs {
  static class Job implements Runnable { static int done; private final String name; Job(String n) { name = n; } public void run() { if (name.isEmpty()) throw new UnsupportedOperationException(); done++; } }

  public static void main(String[] args) throws Exception {
    List<Runnable> jobs = List.of(new Job("a"), new Job(""), () -> Job.done *= 10); Map<Boolean, Integer> result = new TreeMap<>();
    for (Runnable r : jobs) { boolean ok = false; try { r.run(); ok = true; } catch (Exception e) { System.out.println(e + " " + e.getMessage()); } finally { result.merge(ok, 1, (a, b) -> a + b); } }
    System.out.println(result + " " + Job.done);
  }
}
