import java.util.*;

public class TitleWrapping {
  public static void main(String[] args) throws Exception {
    String text = "The quick brown fox jumps over it"; int width = 10; List<String> lines = new ArrayList<>();
    while (text.length() > width) { int cut = text.lastIndexOf(' ', width); lines.add(text.substring(0, cut)); text = text.substring(cut + 1); }
    lines.add(text);
    System.out.println(lines);
    System.out.println(lines.stream().mapToInt(String::length).boxed().sorted(Comparator.reverseOrder()).findFirst().get() / 2);
    System.out.println("a\nb".indent(2).length());
  }
}
