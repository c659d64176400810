import java.util.*;

public class HtmlEscapes {
  public static void main(String[] args) throws Exception {
    String s = "<a href=\"x\">Tom & 'Jerry'</a>\n";
    StringBuilder b = new StringBuilder(s.length() * 2);
    for (int i = 0; i < s.length(); ++i) { char c = s.charAt(i); switch (c) { case '<': b.append("&lt;"); break; case '&': case '\'': b.append("&#").append((int) c).append(';'); break; case 10: continue; default: b.append(c); } }
    System.out.println(b);
    System.out.println(s.replaceAll("<[^>]*>", "").replace('\n', '$').replace("$", "$$"));
    System.out.println(String.format("\\u%04x", (int) 'é'));
  }
}
