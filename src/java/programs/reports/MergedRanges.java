import java.util.*;

public class MergedRanges {
  public static void main(String[] args) throws Exception {
    List<int[]> ranges = new ArrayList<>(List.of(new int[] {8, 9}, new int[] {1, 3}, new int[] {2, 5}));
    ranges.sort(Comparator.comparingInt(r -> r[0])); LinkedList<int[]> out = new LinkedList<>();
    for (int[] r : ranges) if (out.isEmpty() || out.getLast()[1] < r[0]) out.add(r); else out.getLast()[1] = Math.max(r[1], out.getLast()[1]);
    out.forEach(r -> System.out.println(Arrays.toString(r)));
  }
}
