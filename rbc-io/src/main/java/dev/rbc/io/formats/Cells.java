package dev.rbc.io.formats;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Small facts about the text of a cell. */
public final class Cells {
    /** Stands for a formula that has no value: not blank, so that it cannot pass for a value left out on purpose. */
    static final String NO_VALUE = "(formula saved without its value)";

    static final String NO_VALUE_FAULT = "is a formula saved without its value; open the workbook in a spreadsheet,"
            + " recalculate all of it and save it, or write values in place of formulas";

    /** How SAS, R, databases and people write "no value". A dash is not here: accountants mean zero by it. */
    private static final Set<String> MISSING = Set.of(".", "na", "n/a", "n.a.", "null");

    private static final int SHOWN_CHARACTERS = 60;
    private static final int LISTED = 30;

    private Cells() {}

    /** Without padding, or the {@code ="007"} wrapping by which exports keep leading zeros. */
    public static String trim(String text) {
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

    /** Whether trimmed text is empty or says that there is no value. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() <= 4
                        && ((text.charAt(0) | 0x20) == 'n' || text.charAt(0) == '.')
                        && MISSING.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** {@code male} for M, male or man and {@code female} for F, female or woman, in any case; else null. */
    public static <T> @Nullable T sex(String text, T male, T female) {
        return switch (text) {
            case "M" -> male;
            case "F" -> female;
            default ->
                switch (text.toLowerCase(Locale.ROOT)) {
                    case "m", "male", "males", "man", "men" -> male;
                    case "f", "female", "females", "woman", "women" -> female;
                    default -> null;
                };
        };
    }

    /** Without the apostrophe that keeps a spreadsheet from running the text as a formula. */
    public static String unguarded(String text) {
        return text.startsWith("'") && startsFormula(text, 1) ? text.substring(1) : text;
    }

    /** Whether a spreadsheet would run this text as a formula. */
    static boolean startsFormula(String text, int from) {
        return text.length() > from && "=+-@\t\r".indexOf(text.charAt(from)) >= 0;
    }

    /** For a message: the first of the texts, each quoted. */
    static String listed(Collection<String> texts) {
        return texts.stream().limit(LISTED).map(Cells::quote).collect(Collectors.joining(", "))
                + (texts.size() > LISTED ? ", ..." : "");
    }

    /** For a message: quoted, short, on one line and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
    }
}
