import java.util.*;

public class TextBlocks {
  public static void main(String[] args) throws Exception {
    String query = """
        select *
          from orders \
        where id = %d\tand "x"
        """.formatted(5);
    System.out.print(query);
    System.out.println(1 + 2 + "x" + 1 + 2 + 'c' + 1.0f + null + true);
    System.out.println("`${a}` \\ \u0041");
    System.out.println("😀".length() + " " + "😀".codePointCount(0, 2));
  }
}
