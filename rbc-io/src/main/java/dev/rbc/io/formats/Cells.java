package dev.rbc.io.formats;

import java.util.Locale;
import java.util.Set;

/** Small facts about the text of a cell. */
final class Cells {
    /** How SAS, R, databases and people write "no value". A dash is not here: accountants mean zero by it. */
    private static final Set<String> MISSING = Set.of(".", "na", "n/a", "n.a.", "null");

    private static final int SHOWN_CHARACTERS = 60;

    private Cells() {}

    /** Without padding, or the {@code ="007"} wrapping by which exports keep leading zeros. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        boolean wrapped = end - start > 2 && text.startsWith("=\"", start) && text.indexOf('"', start + 2) == end - 1;
        return wrapped ? text.substring(start + 2, end - 1) : text.substring(start, end);
    }

    /** Includes no-break and zero-width spaces, a stray byte-order mark and the end-of-file mark of DOS. */
    static boolean isSpace(char c) {
        if (c < 0x7f) {
            return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1a;
        }
        return Character.isSpaceChar(c) || c == 0xfeff || (c >= 0x200b && c <= 0x200f);
    }

    static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() <= 4
                        && !Numbers.isDigit(text.charAt(0))
                        && MISSING.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Whether a spreadsheet would run this text as a formula. */
    static boolean startsFormula(String text, int from) {
        return text.length() > from && "=+-@\t\r".indexOf(text.charAt(from)) >= 0;
    }

    /** For a message: quoted, short, on one line and free of control characters. */
    static String quote(String text) {
        String shown = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
    }
}
