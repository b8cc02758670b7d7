package dev.rbc.io.formats;

import dev.rbc.io.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Rewrites a number as a person spelt it into the form that Java reads, such as {@code -1234.5e-2}. */
final class NumberSpelling {
    private static final int LONGEST = 400;
    private static final String MINUS_SIGNS = "-\u2212\u2013";
    private static final String CURRENCY_SIGNS = "$\u20ac\u00a3";
    private static final String GROUP_MARKS = "_ '\u2019\u00a0\u202f\u2009";

    private final String text;
    private int start;
    private int end;
    private int signs;
    private int units;
    private int exponent;
    private boolean negative;

    private NumberSpelling(String text, int exponent) {
        this.text = text;
        this.end = text.length();
        this.exponent = exponent;
    }

    /** Null if the text is not a number. */
    static @Nullable String plain(String text, DecimalMark mark, int powerOfTen) {
        if (text.length() > LONGEST) {
            return null;
        }
        NumberSpelling spelling = new NumberSpelling(text, powerOfTen);
        boolean peeled = true;
        while (peeled && spelling.start < spelling.end) {
            peeled = spelling.peel();
        }
        if (spelling.signs > 1 || spelling.units > 1) {
            return null;
        }
        if (spelling.start == spelling.end) {
            // The accounting format of a spreadsheet shows zero as "$ -".
            return text.contains("$") && text.contains("-") ? "0" : null;
        }
        return mark == DecimalMark.POINT ? spelling.digits('.', ',') : spelling.digits(',', '.');
    }

    /** Takes one space, sign, unit or pair of parentheses off the outside. */
    private boolean peel() {
        char first = text.charAt(start);
        char last = text.charAt(end - 1);
        if (Numbers.isDigit(first) && Numbers.isDigit(last)) {
            return false;
        } else if (Cells.isSpace(first)) {
            start++;
        } else if (Cells.isSpace(last)) {
            end--;
        } else if (first == '(' && last == ')') {
            sign(true);
            start++;
            end--;
        } else if (first == '+' || MINUS_SIGNS.indexOf(first) >= 0) {
            sign(first != '+');
            start++;
        } else if (last == '-') {
            sign(true);
            end--;
        } else if (CURRENCY_SIGNS.indexOf(first) >= 0) {
            units++;
            start++;
        } else if (last == '%' || CURRENCY_SIGNS.indexOf(last) >= 0) {
            exponent -= last == '%' ? 2 : 0;
            units++;
            end--;
        } else {
            return false;
        }
        return true;
    }

    private void sign(boolean minus) {
        signs++;
        negative = minus;
    }

    private @Nullable String digits(char point, char thousands) {
        StringBuilder plain = new StringBuilder(end - start + 6).append(negative ? "-" : "");
        boolean leadingZero = text.charAt(start) == '0';
        int count = copyDigits(plain);
        char group = start < end ? text.charAt(start) : point;
        if (group == thousands || GROUP_MARKS.indexOf(group) >= 0) {
            if (count == 0 || count > 3 || leadingZero) {
                return null;
            }
            while (take(group)) {
                if (copyDigits(plain) != 3) {
                    return null;
                }
            }
        }
        if (take(point)) {
            count += copyDigits(plain.append('.'));
        }
        if (count == 0 || ((take('e') || take('E')) && !readExponent()) || start < end) {
            return null;
        }
        return (exponent == 0 ? plain : plain.append('e').append(exponent)).toString();
    }

    private boolean readExponent() {
        int sign = !take('+') && (take('-') || take('\u2212')) ? -1 : 1;
        StringBuilder digits = new StringBuilder();
        int count = copyDigits(digits);
        if (count == 0 || count > 3) {
            return false;
        }
        exponent += sign * Integer.parseInt(digits.toString());
        return true;
    }

    private int copyDigits(StringBuilder target) {
        int from = start;
        while (start < end && Numbers.isDigit(text.charAt(start))) {
            target.append(text.charAt(start++));
        }
        return start - from;
    }

    private boolean take(char c) {
        boolean found = start < end && text.charAt(start) == c;
        start += found ? 1 : 0;
        return found;
    }
}
