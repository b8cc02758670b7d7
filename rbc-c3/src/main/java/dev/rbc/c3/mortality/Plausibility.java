package dev.rbc.c3.mortality;

import dev.rbc.checks.Checks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells rates that are legal from rates that are believable, at the ages at which annuities are held. */
final class Plausibility {
    private static final int YOUNGEST = 50;
    private static final int OLDEST = 90;

    /** The Standard Ultimate Survival Model of Dickson, Hardy and Waters. */
    private static final MortalityTable USUAL = MortalityTable.makeham(0.00022, 2.7e-6, 1.124);

    /** Wide enough for disabled lives and for the year 1900, and too narrow for a slip of two decimal places. */
    private static final double TIMES_USUAL = 15;

    private static final int YEARS_THAT_SHOW_A_TREND = 10;
    private static final double TIMES_NEIGHBOURS = 4;
    private static final double LARGEST_IMPROVEMENT = 0.05;

    private Plausibility() {}

    static List<String> of(MortalityTable table, String name) {
        int[] ages = ages(table.firstAge(), table.lastAge());
        List<String> warnings = new ArrayList<>();
        // A table in which nobody dies is a choice, and no slip gives it.
        if (Arrays.stream(ages).allMatch(age -> table.rate(age) == 0)) {
            return List.of();
        }
        int typical = Arrays.stream(ages)
                .boxed()
                .sorted((one, other) -> Double.compare(timesUsual(table, one), timesUsual(table, other)))
                .toList()
                .get(ages.length / 2);
        double times = timesUsual(table, typical);
        if (times > TIMES_USUAL || times < 1 / TIMES_USUAL) {
            warnings.add(name + " has a death rate of " + percent(table.rate(typical)) + " at age " + typical
                    + ", where about " + percent(USUAL.rate(typical)) + " is usual. Check that it holds yearly"
                    + " probabilities of death, and their unit.");
        }
        int first = ages[0];
        int last = ages[ages.length - 1];
        if (last - first >= YEARS_THAT_SHOW_A_TREND && table.rate(last) <= table.rate(first)) {
            warnings.add(name + " does not rise with age: it has " + percent(table.rate(first)) + " at " + first
                    + " and " + percent(table.rate(last)) + " at " + last + ". Check that it holds death rates.");
        }
        IntStream.range(first + 1, last)
                .filter(age -> standsOut(table, age))
                .findFirst()
                .ifPresent(age -> warnings.add(name + " has " + percent(table.rate(age)) + " at age " + age
                        + ", between " + percent(table.rate(age - 1)) + " and " + percent(table.rate(age + 1))
                        + ". Check that rate."));
        return List.copyOf(warnings);
    }

    static List<String> of(ImprovementScale scale, String name) {
        int[] ages = ages(scale.firstAge(), scale.lastAge());
        double mean = Arrays.stream(ages).mapToDouble(scale::rate).average().orElse(0);
        if (mean < 0) {
            return List.of(name + " raises mortality, by " + percent(-mean) + " a year on average at ages " + ages[0]
                    + " to " + ages[ages.length - 1] + ". If its source shows a fall as a negative number, use it"
                    + " `negated`.");
        }
        if (mean > LARGEST_IMPROVEMENT) {
            return List.of(name + " lowers mortality by " + percent(mean) + " a year on average, where up to "
                    + percent(LARGEST_IMPROVEMENT)
                    + " is usual. Check that it holds yearly improvement, and its unit.");
        }
        // Improvement fades at old ages, where death rates double every seven years or so.
        boolean likeDeaths = ages.length > YEARS_THAT_SHOW_A_TREND
                && Arrays.stream(ages).skip(1).allMatch(age -> scale.rate(age) > 1.04 * scale.rate(age - 1));
        return likeDeaths
                ? List.of(name + " rises with age as death rates do. Check that it holds improvement.")
                : List.of();
    }

    /** Whether the first table's rate is above the second's at every age that counts. */
    static boolean isHeavier(MortalityTable one, MortalityTable other) {
        int[] ages = ages(Math.max(one.firstAge(), other.firstAge()), Math.min(one.lastAge(), other.lastAge()));
        return ages.length > YEARS_THAT_SHOW_A_TREND
                && Arrays.stream(ages).allMatch(age -> one.rate(age) > other.rate(age));
    }

    private static int[] ages(int first, int last) {
        return IntStream.rangeClosed(Math.max(first, YOUNGEST), Math.min(last, OLDEST))
                .toArray();
    }

    private static double timesUsual(MortalityTable table, int age) {
        return table.rate(age) / USUAL.rate(age);
    }

    private static boolean standsOut(MortalityTable table, int age) {
        double before = table.rate(age - 1);
        double after = table.rate(age + 1);
        return table.rate(age) > TIMES_NEIGHBOURS * Math.max(before, after)
                || table.rate(age) < Math.min(before, after) / TIMES_NEIGHBOURS;
    }

    private static String percent(double rate) {
        return Checks.show(
                        BigDecimal.valueOf(100 * rate).round(new MathContext(3)).doubleValue()) + "%";
    }
}
