package dev.rbc.io.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names and codes by which rows are grouped and filtered. Thread-safe. */
public final class Labels {
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("^(\\d+)\\.0$");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Labels() {}

    /** Data frames save the code 266 as 266.0 once its column has a blank. */
    public static String code(String text) {
        return WHOLE_WITH_POINT.matcher(text).replaceFirst("$1");
    }

    /** Equal for labels that differ only in case, runs of spaces, or how an accented letter is stored. */
    public static String key(String text) {
        return SPACES.matcher(Normalizer.normalize(code(text), Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }
}
