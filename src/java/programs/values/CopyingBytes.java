import java.io.*;
import java.util.*;

public class CopyingBytes {
  public static void main(String[] args) throws Exception {
    InputStream in = new ByteArrayInputStream(new byte[] {1, -2, 3, 4, 5});
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[2];
    System.out.println(in.read());
    for (int n; (n = in.read(buffer)) != -1;) out.write(buffer, 0, n);
    System.out.println(out.size() + Arrays.toString(out.toByteArray()));
    Reader r = new StringReader("ab");
    for (int c; (c = r.read()) >= 0;) System.out.println((char) c);
  }
}
