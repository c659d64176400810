import java.math.*;
import java.text.*;
import java.util.*;
import java.util.stream.*;

public class CsvQuoting {
  static String cell(Object v) { if (v == null) return ""; String s = v instanceof Date ? new SimpleDateFormat("d/M/yy").format((Date) v) : v.toString(); return s.contains(",") || s.indexOf('"') >= 0 ? '"' + s.replace("\"", "\"\"") + '"' : s; }

  public static void main(String[] args) throws Exception {
    System.out.println(Stream.of("a,b", 2.0, null, new Date(0), 'x', 5L, "q\"", new BigDecimal("1E+3"), true).map(CsvQuoting::cell).collect(Collectors.joining(",")));
  }
}
