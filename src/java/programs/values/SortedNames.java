import java.text.*;
import java.util.*;

public class SortedNames {
  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>(List.of("Zoë", "émile", "Eve", "adam", "Ängel"));
    Collections.sort(names); System.out.println(names);
    Collator collator = Collator.getInstance(Locale.FRENCH); names.sort(collator); System.out.println(names);
    collator.setStrength(Collator.PRIMARY);
    System.out.println(collator.compare("resume", "RÉSUMÉ"));
  }
}
