import java.text.*;
import java.util.*;

public class Slugs {
  public static void main(String[] args) throws Exception {
    String title = "  Crème Brûlée — 2 für 1! ";
    System.out.println(Normalizer.normalize(title, Normalizer.Form.NFD).replaceAll("\\p{InCombiningDiacriticalMarks}+", "").toLowerCase().replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", ""));
    System.out.println(Normalizer.normalize("é", Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
  }
}
