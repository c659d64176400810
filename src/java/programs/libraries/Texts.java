import static org.apache.commons.lang3.StringUtils.*;

import java.util.Arrays;
import org.slf4j.helpers.MessageFormatter;

public class Texts {
    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    public static void main(String[] args) {
        for (String text : new String[] {null, "", " ", "Fern", " moss 12\n", "a,b,,c", "éa-ba"}) {
            show(isAnyBlank(text, "a"), isNoneEmpty(text, "a"), isAllBlank(text, " "), isAllEmpty(text, null), isAlpha(text));
            show(isAlphanumeric(text), isAlphaSpace(text), isNumericSpace(text), isWhitespace(text), isAllLowerCase(text));
            show(equalsAnyIgnoreCase(text, "x", "FERN"), startsWithIgnoreCase(text, "fe"), endsWith(text, ""), startsWithAny(text, "", "a"));
            show(containsAny(text, "xb"), containsAny(text, "x", "rn"), containsNone(text, "e"), containsOnly(text, "Fnre"));
            show(indexOfIgnoreCase(text, "R"), lastIndexOf(text, "a"), countMatches(text, ","), containsWhitespace(text));
            show(left(text, 2), right(text, 2), right(text, 0), mid(text, 1, 2), substringBeforeLast(text, ","), substringAfterLast(text, ","));
            show(substringBetween(text, ","), Arrays.toString(split(text)), Arrays.toString(split(text, ",-")), Arrays.toString(splitPreserveAllTokens(text, ",")));
            show(replace(text, "a", "$&"), replaceOnce(text, "a", "x"), replaceChars(text, "ab", "z"), remove(text, ","), removeEnd(text, "c"));
            show(removeStartIgnoreCase(text, "F"), appendIfMissing(text, "n"), wrap(text, "*"), strip(text), strip(text, "ac"), stripToNull(text));
            show(stripAccents(text), deleteWhitespace(text), normalizeSpace(text), chomp(text), chop(text), repeat(text, 2), repeat(text, "|", 2));
            show(center(text, 9, "."), reverse(text), swapCase(text), getDigits(text), firstNonBlank(text, "other"), joinWith("/", text, 1));
        }
        show(MessageFormatter.arrayFormat("{} of \\{} {} {}", new Object[] {1, null}).getMessage());
    }
}
