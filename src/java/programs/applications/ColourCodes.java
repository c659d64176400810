import java.util.*;

public class ColourCodes {
  public static void main(String[] args) throws Exception {
    int rgb = Integer.parseInt("ff8040", 16); long argb = Long.decode("0xFF000000") | rgb;
    System.out.println((rgb >> 16 & 255) + "," + (rgb >> 8 & 0xFF) + "," + rgb % 256);
    System.out.println(Long.toHexString(argb) + " " + (int) argb + " " + Integer.toHexString((int) argb) + " " + Integer.toString(255, 2));
    System.out.println((0.299 * 255 + 0.587 * 128) / 255 > 0.5 ? "dark" : "light");
  }
}
