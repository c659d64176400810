import java.util.*;
import java.util.stream.*;

public class RankedPlayers {
  static class Player implements Comparable<Player> { String name; Integer score; Player(String n, Integer s) { name = n; score = s; } public int compareTo(Player o) { return Comparator.comparing((Player x) -> x.score, Comparator.nullsFirst(Comparator.<Integer>naturalOrder())).reversed().thenComparing(x -> x.name).compare(this, o); } }

  public static void main(String[] args) throws Exception {
    Player[] all = {new Player("c", 5), new Player("a", null), new Player("b", 5)};
    Arrays.sort(all);
    System.out.println(Stream.of(all).map(x -> x.name).reduce("", String::concat));
    System.out.println(Collections.min(Arrays.asList(all)).name);
  }
}
