package dev.rbc.cli.study;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers in a study. Unlike a table, a study has one convention: the point is decimal, and commas group thousands.
 * Values stay decimal until the last step, so 11.8% is the same double as 0.118 and a long seed keeps every digit.
 */
final class StudyNumbers {
    private static final int LONGEST = 400;
    private static final Pattern NUMBER = Pattern.compile("([-+\u2212]?)\\$?"
            + "((?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d+(?:_\\d+)*)(?:\\.\\d*)?|\\.\\d+)"
            + "([eE][-+]?\\d{1,3})?\\h*(%?)");

    private StudyNumbers() {}

    static Optional<BigDecimal> parse(String text) {
        Matcher parts = NUMBER.matcher(text.strip());
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        String exponent = parts.group(3) == null ? "" : parts.group(3);
        var number = new BigDecimal(parts.group(2).replaceAll("[,_]", "") + exponent);
        boolean negative = !parts.group(1).isEmpty() && !parts.group(1).equals("+");
        return Optional.of((negative ? number.negate() : number).movePointLeft(isPercent(text) ? 2 : 0));
    }

    static boolean isPercent(String text) {
        return text.strip().endsWith("%");
    }

    /** Advice for text that did not parse, or nothing. */
    static String hint(String text) {
        return text.matches("[-+]?[\\d.]*,\\d+ ?%?") ? "; write decimals with a point" : "";
    }
}
