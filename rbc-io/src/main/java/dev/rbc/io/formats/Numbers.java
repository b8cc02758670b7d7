package dev.rbc.io.formats;

import dev.rbc.io.table.DecimalMark;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Reads numbers as people write them: {@code .984}, {@code 1e6}, {@code 1,000,000}, {@code 1_000_000},
 * {@code $1,234.50}, {@code (1,234)} for a negative and {@code 12.5%} for 0.125. Each gives the double nearest to its
 * decimal value, so {@code 11.8%} and {@code 0.118} are the same bits. Thousands come in threes. NaN, infinities and
 * hexadecimal are not numbers. Thread-safe.
 */
public final class Numbers {
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };
    private static final long LARGEST_EXACT = 1L << 53;

    private Numbers() {}

    /** The number, with a point as decimal mark; empty if the text is not one. */
    public static OptionalDouble parse(String text) {
        return parse(text, DecimalMark.POINT);
    }

    /** The number, with the given decimal mark; empty if the text is not one. */
    public static OptionalDouble parse(String text, DecimalMark mark) {
        double value = value(text, mark);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The whole number, exactly, with a point as decimal mark; empty if the text is not one that a long holds. */
    public static OptionalLong parseWhole(String text) {
        String plain = text.contains("%") ? null : NumberSpelling.plain(text, DecimalMark.POINT, 0);
        if (plain == null) {
            return OptionalLong.empty();
        }
        try {
            return OptionalLong.of(new BigDecimal(plain).longValueExact());
        } catch (ArithmeticException notWhole) {
            return OptionalLong.empty();
        }
    }

    /** NaN if the text is not a number. */
    static double value(String text, DecimalMark mark) {
        double value = shortDecimal(text, mark == DecimalMark.POINT ? '.' : ',');
        return Double.isNaN(value) ? scaled(text, mark, 0) : value;
    }

    /** The number times a power of ten, rounded once; NaN if the text is not a number. */
    static double scaled(String text, DecimalMark mark, int powerOfTen) {
        String plain = NumberSpelling.plain(text, mark, powerOfTen);
        if (plain == null) {
            return Double.NaN;
        }
        double value = shortDecimal(plain, '.');
        if (Double.isNaN(value)) {
            value = Double.parseDouble(plain);
        }
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** Whether the text is a number under either decimal mark. */
    static boolean isNumber(String text) {
        return !Double.isNaN(value(text, DecimalMark.POINT)) || !Double.isNaN(value(text, DecimalMark.COMMA));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The common case. Digits and power of ten are both exact doubles, so their quotient is correctly rounded. */
    static double shortDecimal(String text, char point) {
        int length = text.length();
        if (length == 0 || length > 18) {
            return Double.NaN;
        }
        int start = text.charAt(0) == '-' ? 1 : 0;
        int pointAt = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits = digits * 10 + (c - '0');
            } else if (c == point && pointAt < 0) {
                pointAt = i;
            } else {
                return Double.NaN;
            }
        }
        if (digits > LARGEST_EXACT || length - start == (pointAt < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        return (double) (start == 0 ? digits : -digits) / POWERS_OF_TEN[pointAt < 0 ? 0 : length - 1 - pointAt];
    }
}
