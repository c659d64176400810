import java.util.*;

public class CsvParser {
  public static void main(String[] args) throws Exception {
    List<String> out = new ArrayList<>(); StringBuilder field = new StringBuilder(); boolean quoted = false; char[] in = "a,\"b\"\"c,\",,d".toCharArray();
    for (int i = 0; i < in.length; i++) { char c = in[i]; if (c == '"') { if (quoted && i + 1 < in.length && in[i + 1] == '"') field.append(in[++i]); else quoted = !quoted; } else if (c == ',' && !quoted) { out.add(field.toString()); field = new StringBuilder(); } else field.append(c); }
    out.add(field + "");
    System.out.println(out);
  }
}
