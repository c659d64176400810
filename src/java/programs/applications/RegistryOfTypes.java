import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class RegistryOfTypes {
  interface Exporter { String name(); }
  static final Map<String, Supplier<? extends Exporter>> ALL = new TreeMap<>();
  static class Csv implements Exporter { public String name() { return getClass().getSimpleName().toLowerCase(); } }
  static class Tsv extends Csv {}
  static { ALL.put("c", Csv::new); ALL.put("t", Tsv::new); }

  public static void main(String[] args) throws Exception {
    List<Exporter> made = ALL.values().stream().map(Supplier::get).collect(Collectors.toList());
    System.out.println(made.stream().filter(Tsv.class::isInstance).map(Tsv.class::cast).map(Exporter::name).toList());
    System.out.println(Csv.class.isAssignableFrom(Tsv.class) + " " + made.get(0).getClass().equals(Csv.class));
  }
}
