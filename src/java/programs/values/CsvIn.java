import java.io.*;
import java.util.*;

public class CsvIn {
  public static void main(String[] args) throws Exception {
    InputStream in = new ByteArrayInputStream("name,qty\r\ntea,3\n\"a,b\",4\n\n".getBytes());
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, "UTF-8"))) {
      String line = reader.readLine();
      while ((line = reader.readLine()) != null) System.out.println(Arrays.toString(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")));
    } catch (IOException e) { throw new UncheckedIOException(e); }
    System.out.println(new BufferedReader(new StringReader("1\n2\n3")).lines().skip(1).mapToInt(Integer::parseInt).sum());
  }
}
