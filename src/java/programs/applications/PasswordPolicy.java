import java.util.*;

public class PasswordPolicy {
  public static void main(String[] args) throws Exception {
    for (String s : List.of("abc", "Abcdefg1!", "ÄÖÜäöü12")) { int score = 0; if (s.matches(".*\\p{Upper}.*")) score++; if (s.chars().anyMatch(Character::isLowerCase)) score++; if (s.chars().anyMatch(c -> !Character.isLetterOrDigit(c))) score++; if (s.chars().anyMatch(c -> c >= '0' && c <= '9')) score++; System.out.println(score + " " + s.chars().distinct().count()); }
  }
}
