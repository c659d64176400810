import java.util.*;

public class FeatureFlags {
  public static void main(String[] args) throws Exception {
    BitSet flags = new BitSet(); flags.set(1); flags.set(4, 6);
    System.out.println(flags + " " + flags.get(4) + flags.cardinality() + flags.nextSetBit(2));
    flags.clear(4);
    System.out.println(flags.stream().sum());
  }
}
