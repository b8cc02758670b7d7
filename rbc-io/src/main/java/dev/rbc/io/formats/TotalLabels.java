package dev.rbc.io.formats;

import java.util.regex.Pattern;

/** The labels that people give to rows of totals and averages. "Total Health Care Inc" is not one. */
final class TotalLabels {
    private static final String WHOLE =
            "(?:companies|company|industry|policies|contracts|lines|years|ages|claims|premiums?|lives|groups|large|small)";
    private static final Pattern LABEL = Pattern.compile("(?i)\\W*(?:"
            + "(?:.*[ -]|sub)?totals?"
            + "|(?:grand |sub-?)?totals?\\W+(?:(?:all|of|for)\\b.*|\\d.*|" + WHOLE + ")"
            + "|sum|(?:weighted )?(?:average|avg|mean)|all " + WHOLE
            + ")\\W*");
    private static final int LONGEST = 80;

    private TotalLabels() {}

    static boolean isTotal(String text) {
        return mayBeTotal(text) && LABEL.matcher(text).matches();
    }

    /** Spares almost every cell the pattern. */
    private static boolean mayBeTotal(String text) {
        int length = text.length();
        if (length < 3 || length > LONGEST) {
            return false;
        }
        int first = text.charAt(0) | 0x20;
        // Only a label that begins with its total, as "Total 2024" does, can end in a digit.
        if (Numbers.isDigit(text.charAt(length - 1))
                && (Numbers.isDigit(text.charAt(0)) || (first >= 'a' && first <= 'z'))) {
            return first == 't' || first == 'g' || first == 's';
        }
        if (first == 'a' || first == 'm' || first == 's' || first == 'w') {
            return true;
        }
        for (int i = 0; i + 5 <= length; i++) {
            if ((text.charAt(i) | 0x20) == 't' && text.regionMatches(true, i, "total", 0, 5)) {
                return true;
            }
        }
        return false;
    }
}
