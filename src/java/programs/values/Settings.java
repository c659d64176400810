import java.io.*;
import java.util.*;

public class Settings {
  public static void main(String[] args) throws Exception {
    Properties settings = new Properties();
    settings.load(new StringReader("# note\nsize = 20\ntitle: Caf\\u00e9 \\\n  Nord\nempty\n"));
    System.out.println(Integer.parseInt(settings.getProperty("size")) / 3 + settings.getProperty("title") + settings.getProperty("x", "-") + settings.getProperty("empty").isEmpty());
    System.out.println(System.getProperty("line.separator").length() + System.getProperty("app.mode", "dev") + System.getProperty("nothing"));
  }
}
