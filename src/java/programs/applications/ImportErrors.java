import java.text.*;
import java.util.*;

public class ImportErrors {
  public static void main(String[] args) throws Exception {
    List<String> errors = new ArrayList<>(); int line = 0; double total = 0;
    for (String row : "1;2.5\nx;1\n3\n4;".split("\\R")) { line++; String[] f = row.split(";"); try { total += Integer.parseInt(f[0]) * Double.parseDouble(f[1]); } catch (NumberFormatException e) { errors.add(line + ": " + e.getMessage()); } catch (RuntimeException e) { errors.add(line + ": " + e); } }
    System.out.println(total);
    System.out.println(String.join(System.lineSeparator(), errors));
  }
}
