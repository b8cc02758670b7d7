package dev.rbc.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Collects reasons to doubt an input that is legal, or a result: chain the checks and end with {@link #list()}. A
 * sentence names a Java argument in backticks, which a study shows as its key. Not thread-safe.
 */
public final class Warnings {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private final Set<String> sentences = new LinkedHashSet<>();

    private Warnings() {}

    /** Starts with none. */
    public static Warnings collect() {
        return new Warnings();
    }

    /** Warns of a number outside its plausible range, both ends included. */
    public Warnings usual(String argument, double value, double least, double most) {
        return value >= least && value <= most ? this : unusual(argument, number(value), number(least), number(most));
    }

    /** As {@link #usual}, for a fraction that people state in percent. */
    public Warnings usualRate(String argument, double value, double least, double most) {
        return value >= least && value <= most
                ? this
                : unusual(argument, percent(value), percent(least), percent(most));
    }

    /** Adds a sentence, which says what the user should do, if {@code doubtful}. */
    public Warnings when(boolean doubtful, Supplier<String> sentence) {
        return doubtful ? add(sentence.get()) : this;
    }

    /** Adds a sentence, unless it is here already. */
    public Warnings add(String sentence) {
        sentences.add(sentence);
        return this;
    }

    /** Adds the warnings of a part. */
    public Warnings addAll(Collection<String> others) {
        sentences.addAll(others);
        return this;
    }

    /** Adds the warnings of a part, each after its name, such as "Product gmdb". */
    public Warnings within(String part, Collection<String> others) {
        others.forEach(sentence -> add(part + ": " + sentence));
        return this;
    }

    /** Adds the warnings of several parts: once if all have it, and otherwise after its part's name. */
    public <T> Warnings ofParts(List<T> parts, Function<T, String> name, Function<T, List<String>> warnings) {
        List<List<String>> byPart = parts.stream().map(warnings).toList();
        for (int i = 0; i < parts.size(); i++) {
            for (String sentence : byPart.get(i)) {
                boolean shared = byPart.stream().allMatch(others -> others.contains(sentence));
                add(shared ? sentence : name.apply(parts.get(i)) + ": " + sentence);
            }
        }
        return this;
    }

    /** The sentences, in the order of their checks. */
    public List<String> list() {
        return List.copyOf(sentences);
    }

    /** A number to six digits, so that 0.038000000000000006 is 0.038. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? Checks.show(BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue())
                : Double.toString(value);
    }

    /** A fraction in percent, to six digits: 3.8%. */
    public static String percent(double fraction) {
        return number(100 * fraction) + "%";
    }

    /** An amount of money in whole units: 1,500,000. */
    public static String amount(double value) {
        return NumberFormat.getIntegerInstance(Locale.US).format(value);
    }

    private Warnings unusual(String argument, String value, String least, String most) {
        return add("`" + argument + "` is " + value + ", outside the usual " + least + " to " + most
                + ". Check the value and its unit.");
    }
}
