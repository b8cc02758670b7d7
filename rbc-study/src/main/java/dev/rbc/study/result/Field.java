package dev.rbc.study.result;

import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A named part of a result.
 *
 * @param key its snake_case name in JSON and CSV, kept for good
 * @param label its name for people
 * @param detail whether it is left out of the text output and the report's tables
 */
public record Field(String key, String label, Item item, boolean detail) {
    private static final Set<String> INITIALS =
            Set.of("rbc", "cte", "ltc", "di", "aic", "bic", "gmdb", "gmab", "gmib", "gmwb");

    /** The label that a key has unless given another: {@code modified_cte} is "Modified CTE". */
    public static String labelOf(String key) {
        var words = new StringJoiner(" ");
        for (String word : key.split("_", -1)) {
            words.add(INITIALS.contains(word) ? word.toUpperCase(Locale.ROOT) : word.replaceAll("^c(\\d)", "C-$1"));
        }
        String label = words.toString();
        return label.isEmpty() ? label : label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    }
}
