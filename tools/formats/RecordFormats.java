import java.math.*;
import java.text.*;
import java.util.*;

/**
 * Records what Java's formats make of seeded combinations, as test data:
 * java -Dfile.encoding=UTF-8 tools/formats/RecordFormats.java > src/runtime/format/java-formats.data.json
 */
public class RecordFormats {
  static final Random RANDOM = new Random(6);
  static final String[] LOCALES = {
    "en-US", "en-US", "de-DE", "fr-FR", "it-IT", "pt-BR", "ja-JP", "zh-TW", "zh-CN", "ko-KR", "ru-RU", "pl-PL", "nl-NL", "sv-SE"
  };
  static final String[] NUMBER_PATTERNS = {
    "0", "#", "#,##0", "#,###", "#,##0.00", "#,###.00", "###.##", "#.00", ".##", "0.", "00000", "000.000#", "#,####",
    "#,##,##0.0", "0.0%", "#%", "0.00\u2030", "$#,##0.00", "\u00a4#,##0.00", "#,##0.00 \u00a4\u00a4", "#,##0.00;(#,##0.00)",
    "+0.0;-0.0", "0.0;0.0-", "'#'0", "0 'pcs.'", "0 o''clock", "0.###E0", "00.00E00", "##0.##E0", "0E0", "0.0 kg"
  };
  static final String[] NUMBERS = {
    "0", "1", "-1", "0.5", "1.5", "2.5", "-2.5", "0.15", "0.25", "0.35", "1.005", "2.345", "-0.04", "999.9996", "1234.5",
    "-1234567.891", "0.000123", "99999", "123456789012", "0.256"
  };
  static final String[] DATE_PATTERNS = {
    "yyyy-MM-dd", "d/M/yy", "yyyyMMdd", "yyyyMMddHHmmss", "dd.MM.yyyy HH:mm", "d MMMM yyyy", "EEEE, d MMMM y", "MMMM",
    "LLLL yyyy", "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "yyyy-MM-dd HH:mm Z", "yyyy/MM/dd kk:mm X", "H:m:s", "yyyy-DDD",
    "YYYY-'W'ww-u", "yyyy-MM W F", "HH 'o''clock'", "yyyy\u5e74M\u6708d\u65e5"
  };
  // Abbreviations change from one release of the locale data to the next; the English ones have not.
  static final String[] ENGLISH_DATE_PATTERNS = {"MMM d, yyyy", "EEE, dd MMM yy", "hh:mm a", "K:mm:ss a", "yyyy G", "h:mm a zzzz"};
  static final String[] ZONES = {
    "UTC", "America/New_York", "Europe/Berlin", "Asia/Kolkata", "America/Sao_Paulo", "Australia/Sydney", "GMT+8", "GMT-03:30"
  };
  static final String[] INSTANTS = {
    "2011-03-07T15:04:09.007Z", "2020-12-31T23:30:00Z", "2021-01-01T00:00:00Z", "2016-02-29T12:00:00Z",
    "2021-03-14T07:30:00Z", "2021-10-31T00:30:00Z", "2017-10-15T03:00:00Z", "1999-08-22T04:59:59.999Z", "1969-07-20T20:17:40Z"
  };
  static final String[][] TYPED_DATES = {
    {"yyyy-MM-dd", "2021-02-30"}, {"yyyy-MM-dd", "2021-2-3"}, {"yyyy-MM-dd", "2021-13-01"}, {"yyyy-MM-dd", "2021/02/03"},
    {"yyyy-MM-dd", "2021-02-03 and more"}, {"yyyy-MM-dd", "soon"}, {"yyyy-MM-dd", ""}, {"HH:mm", "24:00"}, {"HH:mm", "7:61"},
    {"hh:mm a", "12:05 am"}, {"hh:mm a", "13:05 PM"}, {"d MMM yyyy", "9 september 2003"}, {"dd/MM/yy", "05/06/1931"},
    {"EEE yyyy-MM-dd", "Mon 2021-02-03"}, {"yyyy-MM-dd HH:mm", "2021-03-14 02:30"}, {"yyyy-MM-dd HH:mm", "2021-11-07 01:30"},
    {"yyyy-MM-dd HH:mm z", "2021-07-01 12:00 EDT"}, {"yyyy-MM-dd HH:mm z", "2021-07-01 12:00 GMT+02:00"}
  };

  public static void main(String[] args) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 500; i++) rows.add(numberRow());
    for (int i = 0; i < 300; i++) rows.add(dateRow(pick(DATE_PATTERNS), pick(LOCALES)));
    for (int i = 0; i < 60; i++) rows.add(dateRow(pick(ENGLISH_DATE_PATTERNS), "en-US"));
    for (String[] typed : TYPED_DATES) {
      for (boolean lenient : new boolean[] {true, false}) {
        SimpleDateFormat format = dateFormat(typed[0], "en-US", "America/New_York");
        format.setLenient(lenient);
        rows.add(row("text", typed[0], lenient, typed[1], parsed(format, typed[1])));
      }
    }
    System.out.println("[\n" + String.join(",\n", rows) + "\n]");
  }

  static String numberRow() {
    String pattern = pick(NUMBER_PATTERNS);
    String locale = pick(LOCALES);
    String value = pick(NUMBERS);
    boolean exact = RANDOM.nextBoolean();
    if (exact && RANDOM.nextInt(5) == 0) value = new BigDecimal(new BigInteger(90, RANDOM), 7).toPlainString();
    RoundingMode mode = RANDOM.nextBoolean() ? RoundingMode.HALF_EVEN : RoundingMode.values()[RANDOM.nextInt(6)];
    DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
    format.setRoundingMode(mode);
    String text = exact ? format.format(new BigDecimal(value)) : format.format(Double.parseDouble(value));
    format.setParseBigDecimal(true);
    return row(exact ? "decimal" : "double", pattern, locale, mode, value, text, format.parse(text, new ParsePosition(0)));
  }

  static String dateRow(String pattern, String locale) {
    String zone = pick(ZONES);
    String instant = pick(INSTANTS);
    SimpleDateFormat format = dateFormat(pattern, locale, zone);
    String text = format.format(Date.from(java.time.Instant.parse(instant)));
    return row("date", pattern, locale, zone, instant, text, parsed(format, text));
  }

  static SimpleDateFormat dateFormat(String pattern, String locale, String zone) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.forLanguageTag(locale));
    format.setTimeZone(TimeZone.getTimeZone(zone));
    format.set2DigitYearStart(new GregorianCalendar(1940, 0, 1).getTime());
    return format;
  }

  static Long parsed(SimpleDateFormat format, String text) {
    Date date = format.parse(text, new ParsePosition(0));
    return date == null ? null : date.getTime();
  }

  static String pick(String[] choices) {
    return choices[RANDOM.nextInt(choices.length)];
  }

  static String row(Object... cells) {
    StringJoiner row = new StringJoiner(", ", "[", "]");
    for (Object cell : cells) {
      boolean bare = cell == null || cell instanceof Long || cell instanceof Boolean;
      row.add(bare ? String.valueOf(cell) : "\"" + cell + "\"");
    }
    return row.toString();
  }
}
