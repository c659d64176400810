import java.util.*;

public class PathCrumbs {
  public static void main(String[] args) throws Exception {
    String path = "/admin/users/edit.page.zul?id=4#top"; String file = path.substring(path.lastIndexOf('/') + 1).split("[?#]")[0];
    List<String> parts = new ArrayList<>(Arrays.asList(path.split("/"))); parts.removeIf(String::isEmpty); Collections.reverse(parts);
    System.out.println(file.substring(file.lastIndexOf(".") + 1) + parts.subList(1, parts.size()));
    System.out.println(java.net.URLDecoder.decode("a%20b+c", "UTF-8") + file.contentEquals(new StringBuilder(file)));
  }
}
