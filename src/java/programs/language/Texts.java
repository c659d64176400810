import java.text.*;
import java.util.*;
import java.util.regex.*;

public class Texts {
  static void show(Object value) { System.out.println(value); }

  public static void main(String[] args) throws Exception {
    String text = "one.two.three", nothing = null;
    show(nothing + nothing + 1 + 2 + " " + (1 + 2) + "`${x}\\" + '\'' + "\u00e9\t|" + "$" + "{");
    show(text.split(".").length + " " + Arrays.toString("a,b,,".split(",")) + Arrays.toString("a,b,,".split(",", -1)) + Arrays.toString("abc".split("")));
    show(text.replace(".", "$&") + text.replaceAll("(\\w)\\w+", "$1\\$") + text.matches("one") + text.replaceFirst("[ot]", "<$0>"));
    show(text.indexOf('t') + " " + text.lastIndexOf("t") + text.substring(4, 7) + text.charAt(1) + "apple".compareTo("cherry") + text.hashCode());
    show(" a ".trim() + "|" + "".isEmpty() + " ".isBlank() + "ab".repeat(2) + String.join("-", List.of("a", "b")) + String.join("+", "c", "d") + text.toUpperCase(Locale.ROOT));
    show(String.format("%5d|%-5s|%05.1f|%,d|%x|%b|%c|%%|%2$s|%+d|%e", 42, "a", 2.25, 1234567, 255, true, 'z', 1, 1234.5));
    show(String.format("%s %s %.2f %s", 2.0, null, 1.005, List.of(1)) + String.format("%s", List.of(1, 2)));
    StringBuilder builder = new StringBuilder("x").append(1).append('y').append(2.0).insert(0, "<");
    builder.deleteCharAt(1).setCharAt(0, '>');
    show(builder.reverse() + " " + builder.length() + new String(new char[] {'h', 'i'}) + String.valueOf(new char[] {'!'}));
    int vowels = 0;
    for (char c : text.toCharArray()) if ("aeiou".indexOf(c) >= 0 && Character.isLetter(c)) vowels += c - 'a';
    show(vowels);
    show("""
        two
          lines""");
    switch (text) { case "one": show("no"); break; case "one.two.three": show("yes"); default: show("on"); }
    Matcher matcher = Pattern.compile("(t)(\\w+)", Pattern.CASE_INSENSITIVE).matcher("Two three");
    while (matcher.find()) show(matcher.group(2) + matcher.start() + matcher.groupCount());
    show(MessageFormat.format("{1} isn''t {0} '{'{2,choice,0#none|1#one|1<{2} many}", "end", 5000, 3));
    show(new DecimalFormat("#,##0.0").format(1234.25) + NumberFormat.getPercentInstance(Locale.US).format(0.25) + NumberFormat.getInstance(Locale.GERMANY).format(1234.5));
    SimpleDateFormat iso = new SimpleDateFormat("yyyy-MM-dd HH:mm");
    Calendar calendar = Calendar.getInstance(Locale.US);
    calendar.setTime(iso.parse("2020-01-31 15:30"));
    calendar.add(Calendar.MONTH, 1);
    show(iso.format(calendar.getTime()) + " " + calendar.get(Calendar.DAY_OF_WEEK) + " " + calendar.get(Calendar.HOUR) + " " + calendar.get(Calendar.DAY_OF_YEAR));
    calendar.set(Calendar.DAY_OF_MONTH, 31); calendar.set(Calendar.MONTH, Calendar.MARCH); calendar.set(Calendar.HOUR_OF_DAY, 1);
    show(iso.format(calendar.getTime()));
    calendar.set(Calendar.DAY_OF_WEEK, Calendar.MONDAY); calendar.roll(Calendar.MONTH, 10);
    show(iso.format(calendar.getTime()) + " " + iso.format(new GregorianCalendar(1999, 0, 2).getTime()) + " " + iso.format(new Date(120, 1, 3)));
    try { iso.parse("soon"); } catch (ParseException e) { show("unparsed"); }
    show(java.net.URLEncoder.encode("a b&\u00e9*~", "UTF-8") + java.net.URLDecoder.decode("a+%C3%A9", java.nio.charset.StandardCharsets.UTF_8));
    show(Base64.getEncoder().encodeToString("h\u00e9".getBytes("UTF-8")) + new String(Base64.getDecoder().decode("aMOp"), "UTF-8"));
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer("b, \u00c4;;C", ",; "); tokens.hasMoreTokens();) words.add(tokens.nextToken());
    words.sort(Collator.getInstance(Locale.GERMAN));
    show(words);
    show(Locale.TAIWAN + " " + Locale.FRANCE.getDisplayName(Locale.US) + " " + Locale.forLanguageTag("de-AT").getCountry());
  }
}
