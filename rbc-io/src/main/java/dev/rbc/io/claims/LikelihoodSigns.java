package dev.rbc.io.claims;

import dev.rbc.io.formats.ColumnProfile;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Judges whether a column says how likely the rows are, and in which way. Its values decide; words in its header only
 * add to what they allow, or excuse a column that is plainly something else.
 */
final class LikelihoodSigns {
    private static final Pattern WEIGHT =
            words("prob\\w*|freq\\w*|weights?|weighting|\\w*wg?t|^w|expansion|likelihood|exposures?|percent of|nobs"
                    + "|lives|members|insureds|enrollees|claimants|persons|people|patients|policies|employees");
    private static final Pattern COUNT = words("counts?|cnt|n|(?:number|no|num) of|^number$");
    private static final Pattern EVENTS =
            words("claims?|visits?|admi\\w+|stays?|days?|services?|scripts?|rx|prescriptions?|lines?|conditions?");
    private static final Pattern DESCRIPTION = words(
            "id|key|code|zip|age|year|yr|month|quarter|date|sex|gender|rank|index|row|(?:member|policy|claim)(?: no| number)?$");
    private static final Pattern RUNNING = words("cum\\w*|cdf|running|or less|at most|up to|below|percentile|quantile");
    private static final Pattern REMAINING =
            words("exceed\\w*|surviv\\w*|remaining|or more|at least|above|over|greater|more than|tail");
    private static final Pattern INCLUSIVE = words("or more|at least");
    private static final Pattern RETURN_PERIOD = words("return period|recurrence");
    private static final String COUNTS = "may say how many lives or cases each row stands for; set weight to its name";

    /** Fewer rows may count down by one by chance. */
    private static final int SHORTEST_RANKING = 6;

    private LikelihoodSigns() {}

    /** Why an unused column beside a sample may be part of the answer, and the setting that would use it. */
    static Optional<String> besideSample(ColumnProfile column, double[] values) {
        Curve curve = new Curve(values, column.values());
        if (!mayBeLikelihood(column, curve)) {
            return Optional.empty();
        }
        String name = column.name();
        if (has(REMAINING, name) && curve.hasDistinctValues() && curve.falls()) {
            return Optional.of(remaining(name, curve));
        }
        if (!column.whole() && Curve.isAbout(column.sum(), 1)) {
            return Optional.of("sums to 1; set probability to its name");
        }
        if (has(RETURN_PERIOD, name) && curve.rises()) {
            return Optional.of("holds return periods; add a column of 1 over each, and set exceedance to its name");
        }
        if (ranks(name, curve)) {
            return Optional.empty();
        }
        boolean described = has(DESCRIPTION, name) && !has(WEIGHT, name) && !has(COUNT, name);
        if (!described && curve.size() == column.numbers()) {
            Optional<String> running = accumulating(name, curve);
            if (running.isPresent()) {
                return running;
            }
        }
        return isNamedAsCounts(name, curve) || isShapedAsCounts(column, curve, described)
                ? Optional.of(COUNTS + alternative(curve))
                : Optional.empty();
    }

    /** Whether a column that is not plainly counts still stands where they would: beside a grid of amounts. */
    static boolean mayBeCounts(ColumnProfile column, double[] values) {
        Curve curve = new Curve(values, column.values());
        return mayBeLikelihood(column, curve)
                && !has(DESCRIPTION, column.name())
                && !ranks(column.name(), curve)
                && curve.hasDistinctValues()
                && (curve.isSorted() || curve.hasRoundValues());
    }

    /** Why an unused column may be meant in place of probabilities that were found by their usual header. */
    static Optional<String> besideProbabilities(ColumnProfile column, double[] probabilities) {
        boolean rival = column.min() >= 0
                && !column.whole()
                && Curve.isAbout(column.sum(), 1)
                && !new Curve(probabilities, column.values()).restatesValues();
        return rival
                ? Optional.of("sums to 1, as the probabilities do; set probability to the one that is meant")
                : Optional.empty();
    }

    /** Whether an unused column is headed as counts of lives, and does not bear out the probabilities. */
    static boolean contradicts(ColumnProfile column, double[] probabilities) {
        Curve curve = new Curve(probabilities, column.values());
        return has(WEIGHT, column.name())
                && !has(RUNNING, column.name())
                && !has(REMAINING, column.name())
                && column.min() > 0
                && curve.size() > 2
                && !curve.restatesValues();
    }

    /** Whether an unused column counts other lives than the weights do, as a second sex's column does. */
    static boolean countsOthers(ColumnProfile column, double[] values, double[] weights) {
        Curve curve = new Curve(values, column.values());
        if (!column.whole() || curve.size() != values.length || !curve.hasDistinctValues()) {
            return false;
        }
        double[] own = new Curve(values, weights).figures();
        double[] figures = curve.figures();
        double[] sorted = curve.values();
        boolean runsOn = IntStream.range(1, own.length)
                .allMatch(at -> Math.abs(figures[at] - figures[at - 1]) == own[at]
                        || Math.abs(figures[at] - figures[at - 1]) == own[at - 1]);
        boolean totals = IntStream.range(0, own.length)
                .allMatch(at -> Math.abs(figures[at] - own[at] * sorted[at]) <= 1 + 0.01 * figures[at]);
        return !runsOn
                && !totals
                && !new Curve(weights, column.values()).restatesValues()
                && besideSample(column, values)
                        .filter(words -> words.startsWith(COUNTS))
                        .isPresent();
    }

    /** Why a column that was given as each row's own likelihood cannot be that. */
    static Optional<String> refusal(String name, Curve curve) {
        if (!curve.hasDistinctValues() || curve.size() < 2) {
            return Optional.empty();
        }
        boolean sumsToOne = Curve.isAbout(curve.sum(), 1);
        if (curve.rises() && !sumsToOne && (has(RUNNING, name) || (curve.last() == 1 && !curve.isWhole()))) {
            return Optional.of("is cumulative, so each row includes those of lower values; name it as cumulative");
        }
        boolean fractions = curve.first() <= 1 && !curve.isWhole();
        boolean byName = has(REMAINING, name) && (curve.last() == 0 || (fractions && !sumsToOne));
        boolean byValues = fractions && curve.last() == 0 && curve.sum() > 1 && !sumsToOne;
        return curve.falls() && (byName || byValues) ? Optional.of(remaining(name, curve)) : Optional.empty();
    }

    /** Why a column that was given as each row's own weight may not be that. */
    static Optional<String> doubt(String name, Curve curve) {
        if (!curve.hasDistinctValues() || curve.size() < 3 || Curve.isAbout(curve.sum(), 1)) {
            return Optional.empty();
        }
        if (curve.rises() && !Curve.isAbout(curve.sum(), 100)) {
            return Optional.of("rises with the value; if it is cumulative, name it as cumulative");
        }
        boolean chances = !curve.isWhole() && ((curve.first() <= 1 && curve.sum() > 1) || curve.last() == 0);
        return curve.falls() && (chances || has(REMAINING, name))
                ? Optional.of(remaining(name, curve) + " if that is what it is")
                : Optional.empty();
    }

    static boolean isNamedAsLikelihood(String name) {
        return has(WEIGHT, name) || has(COUNT, name);
    }

    private static boolean mayBeLikelihood(ColumnProfile column, Curve curve) {
        return column.min() >= 0
                && column.min() < column.max()
                && column.texts() <= column.numbers()
                && curve.size() >= 2
                && !curve.restatesValues()
                && !(curve.isZeroWithValues() && column.whole() && !curve.thinsOut());
    }

    /** Whether the column numbers or ranks the rows, and so says that each counts once. */
    private static boolean ranks(String name, Curve curve) {
        if (!curve.isWhole()) {
            return curve.size() > 3 && curve.isOwnPercentile();
        }
        if (has(WEIGHT, name)) {
            return false;
        }
        return curve.numbersRows()
                || (curve.size() > 3 && curve.isOwnPercentile())
                || (curve.hasStepsOfOne() && !has(COUNT, name) && (curve.size() >= SHORTEST_RANKING || !curve.falls()));
    }

    private static Optional<String> accumulating(String name, Curve curve) {
        if (!curve.hasDistinctValues() && !(curve.isSorted() && curve.hasVariedValues())) {
            return Optional.empty();
        }
        boolean fractions = !curve.isWhole() && Math.max(curve.first(), curve.last()) <= 1.005;
        if (curve.rises() && (has(RUNNING, name) || fractions || curve.last() == 100 || curve.levelsOff())) {
            return Optional.of("rises as a cumulative distribution does; set cumulative to its name"
                    + (curve.isWhole() && !has(RUNNING, name) ? " (or weight, if it counts each row alone)" : ""));
        }
        boolean shares = Curve.isAbout(curve.sum(), 100);
        if (curve.falls() && !curve.isWhole() && !shares && (fractions || curve.last() == 0 || curve.first() == 100)) {
            boolean closed = curve.last() == 0 || curve.first() == 1 || curve.first() == 100;
            return Optional.of(remaining(name, curve) + (closed ? "" : " (or weight, if it is each row's alone)"));
        }
        return Optional.empty();
    }

    /** A count of something else, such as visits, grows with the amount. */
    private static boolean isNamedAsCounts(String name, Curve curve) {
        return has(WEIGHT, name) || (has(COUNT, name) && !(curve.grows() && has(EVENTS, name)));
    }

    /** Counts of lives differ widely, and fall away toward the highest values. */
    private static boolean isShapedAsCounts(ColumnProfile column, Curve curve, boolean described) {
        boolean table = curve.hasDistinctValues() && curve.isSorted();
        if (described) {
            return table && curve.falls() && curve.thinsOut() && column.max() >= 20 * curve.last();
        }
        boolean tailsOff = curve.falls() || (column.max() >= 10 && column.max() >= 3 * curve.last());
        boolean thins = curve.thinsOut() && (column.whole() || curve.hasVariedValues());
        return (curve.hasVariedFigures() && (thins || (table && column.max() > 1 && tailsOff)))
                || (table && curve.thinsOut() && column.max() >= 10 && curve.falls())
                || (curve.hasDistinctValues() && Curve.isAbout(column.sum(), 100));
    }

    private static String alternative(Curve curve) {
        if (curve.rises()) {
            return " (or cumulative, if each row includes those of lower values)";
        }
        return curve.falls() && curve.isWhole() ? " (or at_least, if each row includes those of higher values)" : "";
    }

    private static String remaining(String name, Curve curve) {
        String start = "falls as the chance of exceeding a value does; ";
        if (has(INCLUSIVE, name) || (curve.last() > 0 && curve.first() >= 1)) {
            return start + "set at_least to its name";
        }
        if (curve.isWhole() && curve.first() > 100) {
            return start + "set at_least to its name if it includes the value itself, or else divide it by the"
                    + " number of all lives and set exceedance to its name";
        }
        return curve.first() == 1 || curve.first() == 100
                ? start + "set exceedance to its name (or at_least, if it includes the value itself)"
                : start + "set exceedance to its name";
    }

    private static boolean has(Pattern words, String header) {
        return words.matcher(spaced(header)).find();
    }

    private static String spaced(String header) {
        return header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replace("#", " number ")
                .replace("%", " percent ")
                .replaceAll(">=|\u2265", " at least ")
                .replaceAll("<=?|\u2264", " at most ")
                .replace(">", " more than ")
                .replaceAll("\\P{L}+", " ")
                .strip();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("\\b(?:" + choices + ")\\b");
    }
}
