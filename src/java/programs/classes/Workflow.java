import java.util.*;
import java.util.function.*;

public class Workflow {
  enum Step implements Supplier<String> { DRAFT, REVIEW { @Override public String toString() { return "In review"; } }; public String get() { return name().toLowerCase(); } }
  static <E extends Enum<E>> E parse(Class<E> type, String text) { for (E e : type.getEnumConstants()) if (e.name().equalsIgnoreCase(text)) return e; return null; }

  public static void main(String[] args) throws Exception {
    Supplier<String> s = Step.REVIEW;
    System.out.println(parse(Step.class, "review") + " " + s.get() + Arrays.toString(Step.values()) + Step.values()[(Step.REVIEW.ordinal() + 1) % 2]);
    System.out.println(String.format("%-10s|", Step.REVIEW));
  }
}
