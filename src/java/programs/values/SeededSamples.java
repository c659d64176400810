import java.util.*;

public class SeededSamples {
  public static void main(String[] args) throws Exception {
    Random random = new Random(7);
    List<Integer> l = new ArrayList<>(List.of(1, 2, 3, 4, 5)); Collections.shuffle(l, random);
    System.out.println(l);
    System.out.println(random.nextInt(100) + " " + random.nextDouble() + " " + random.nextBoolean());
    System.out.println(UUID.fromString("123e4567-e89b-12d3-a456-426614174000").toString().substring(0, 8));
  }
}
