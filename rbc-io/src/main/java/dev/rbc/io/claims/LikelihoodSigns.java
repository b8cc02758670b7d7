package dev.rbc.io.claims;

import dev.rbc.io.formats.ColumnProfile;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Judges whether a column says how likely the rows are, and in which way. Its values decide; words in its header only
 * add to what they allow, or excuse a column that is plainly something else.
 */
final class LikelihoodSigns {
    private static final Pattern WEIGHT = words(
            "prob\\w*|freq\\w*|weights?|\\w*wg?t|likelihood|exposures?|percent of|counts?|n|nobs|(?:number|no|num) of"
                    + "|lives|members|insureds|enrollees|claimants|persons|people|patients|policies|employees");
    private static final Pattern DESCRIPTION = words(
            "id|key|code|zip|age|year|yr|month|quarter|date|sex|gender|rank|index|row|(?:member|policy|claim)(?: no| number)?$");
    private static final Pattern RUNNING = words("cum\\w*|cdf|running|or less|at most|up to|below|percentile");
    private static final Pattern REMAINING =
            words("exceed\\w*|surviv\\w*|or more|at least|above|over|greater|more than|tail");

    private LikelihoodSigns() {}

    /** Why an unused column beside a sample may be part of the answer, and the setting that would use it. */
    static Optional<String> besideSample(ColumnProfile column, double[] values) {
        if (column.min() < 0 || column.min() == column.max() || column.texts() > column.numbers()) {
            return Optional.empty();
        }
        Curve curve = new Curve(values, column.values());
        boolean complete = curve.size() == column.numbers();
        if (curve.size() < 2 || curve.restatesValues() || (curve.isZeroWithValues() && column.whole())) {
            return Optional.empty();
        }
        String name = column.name();
        boolean ranks = curve.hasEqualSteps() && (curve.size() > 3 || column.whole());
        boolean tabulated = curve.hasDistinctValues() && !ranks;
        if (has(REMAINING, name) && tabulated && curve.falls()) {
            return Optional.of(remaining(curve));
        }
        if (!column.whole() && Curve.isAbout(column.sum(), 1)) {
            return Optional.of("sums to 1; set probability to its name");
        }
        boolean described = has(DESCRIPTION, name) && !has(WEIGHT, name);
        if (tabulated && complete && !described) {
            if (curve.rises() && (has(RUNNING, name) || isCertain(curve.last(), curve))) {
                return Optional.of("rises as a cumulative distribution does; set cumulative to its name");
            }
            if (curve.falls() && !column.whole() && (curve.first() <= 1 || curve.last() == 0)) {
                return Optional.of(remaining(curve) + ", or weight if it is the weight of each row alone");
            }
        }
        boolean counts = tabulated && ((column.whole() && column.max() > 1 && curve.isSorted()) || curve.thinsOut());
        boolean byName = has(WEIGHT, name) && !(ranks && curve.size() == column.max());
        if (byName || (!described && (counts || (tabulated && Curve.isAbout(column.sum(), 100))))) {
            return Optional.of("may say how many lives or cases each row stands for; set weight to its name"
                    + (curve.rises() ? " (or cumulative, if it includes the rows of lower values)" : ""));
        }
        return Optional.empty();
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
        if (curve.falls() && (byName || byValues)) {
            return Optional.of(remaining(curve).replace("; set ", "; in place of that setting, set "));
        }
        return Optional.empty();
    }

    /** Why a column that was given as each row's own weight may not be that. */
    static Optional<String> doubt(String name, Curve curve) {
        if (!curve.hasDistinctValues() || curve.size() < 3 || Curve.isAbout(curve.sum(), 1)) {
            return Optional.empty();
        }
        if (curve.rises() && !Curve.isAbout(curve.sum(), 100)) {
            return Optional.of("rises with the value; if it is cumulative, name it as cumulative and not as weight");
        }
        boolean closed = !curve.isWhole() && (curve.first() == 1 || curve.last() == 0);
        return curve.falls() && (closed || has(REMAINING, name))
                ? Optional.of(remaining(curve) + " if that is what it is")
                : Optional.empty();
    }

    private static String remaining(Curve curve) {
        String start = "falls as the chance of exceeding a value does; set ";
        if (curve.last() > 0 && curve.first() >= 1) {
            return start + "at_least to its name";
        }
        return curve.first() == 1 || curve.first() == 100 || curve.isWhole()
                ? start + "exceedance to its name (or at_least, if it includes the value itself)"
                : start + "exceedance to its name";
    }

    private static boolean isCertain(double figure, Curve curve) {
        return (!curve.isWhole() && Curve.isAbout(figure, 1)) || figure == 100;
    }

    private static boolean has(Pattern words, String header) {
        String spaced = header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replace("#", " number ")
                .replace("%", " percent ")
                .replaceAll("\\P{L}+", " ")
                .strip();
        return words.matcher(spaced).find();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("\\b(?:" + choices + ")\\b");
    }
}
