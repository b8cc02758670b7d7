package dev.rbc.c3.kernel;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Monthly death rates, worked out once for all the lives that are alike. Not thread-safe. */
public final class DeathRates {
    /** A table that reaches this age is taken to be whole, even if its last rate is below 1. */
    private static final int LIMITING_AGE = 110;

    private static final int OLDEST_AGE = 150;
    private static final int FOR_LIFE = 12 * 200;

    /** {@code closed} lives all die by the end of the table. */
    private record Key(Life life, int yearsSinceIssue, boolean closed) {}

    private final Mortality mortality;
    private final Map<Key, double[]> rates = new HashMap<>();

    /** Starts with nothing worked out. */
    public DeathRates(Mortality mortality) {
        this.mortality = mortality;
    }

    /** The monthly rate that compounds to a yearly rate of decrement. */
    public static double monthly(double yearly) {
        return yearly == 0 ? 0 : 1 - StrictMath.pow(1 - yearly, 1.0 / 12);
    }

    /** Why a policy cannot be projected for so many months on this mortality, to follow "policy A". */
    public Optional<String> problem(Policy policy, int months) {
        boolean valuesAnnuity = policy.product()
                .incomeBenefit()
                .flatMap(IncomeBenefit::marketAnnuity)
                .isPresent();
        int years = valuesAnnuity ? OLDEST_AGE - policy.age() : (Math.min(months, contractMonths(policy)) - 1) / 12;
        return problem(policy, firstLife(policy), years, "runs")
                .or(() -> policy.secondLife().flatMap(life -> problem(policy, life, years, "its second life runs")));
    }

    private Optional<String> problem(Policy policy, Life life, int years, String runs) {
        int first = mortality.firstAge(life.sex());
        int last = mortality.lastAge(life.sex());
        boolean startsWithin = life.age() >= first && life.age() <= last;
        if (!startsWithin || (life.age() + years > last && !isWhole(life))) {
            return Optional.of("must stay within the mortality table's ages, " + first + " to " + last + ", but " + runs
                    + " from age " + life.age() + " to " + (life.age() + years)
                    + (startsWithin ? "; extend the table, or end it with a rate of 1" : ""));
        }
        try {
            of(policy, life, contractMonths(policy));
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of("has no death rate in the select table: " + e.getMessage());
        }
    }

    /** The last month in which a policy can be in force: it has then matured, or nobody is left alive. */
    public int lastMonth(Policy policy) {
        int lives = Math.max(
                lifeMonths(firstLife(policy)),
                policy.secondLife().map(this::lifeMonths).orElse(0));
        return Math.min(contractMonths(policy), lives);
    }

    private static Life firstLife(Policy policy) {
        return new Life(policy.sex(), policy.age());
    }

    private static int contractMonths(Policy policy) {
        return Maturity.canBeOutlived(policy) ? FOR_LIFE : policy.monthsToMaturity();
    }

    private int lifeMonths(Life life) {
        return isWhole(life) ? tableMonths(life) : FOR_LIFE;
    }

    private int tableMonths(Life life) {
        return 12 * (mortality.lastAge(life.sex()) + 1 - life.age());
    }

    private boolean isWhole(Life life) {
        int last = mortality.lastAge(life.sex());
        return last >= LIMITING_AGE || mortality.table(life.sex()).rate(last) == 1;
    }

    /**
     * The share of the policies in force that end by death in each month, as {@code [month − 1]}, up to the end of the
     * table. The array may be shared, so it must not be changed.
     */
    public double[] of(Policy policy) {
        return of(policy, contractMonths(policy));
    }

    /** The same for an annuity bought by the policy, which nobody draws beyond the table even if the contract ends sooner. */
    double[] forLife(Policy policy) {
        return of(policy, FOR_LIFE);
    }

    private double[] of(Policy policy, int contractMonths) {
        double[] first = of(policy, firstLife(policy), contractMonths);
        return policy.secondLife()
                .map(life -> secondDeath(first, of(policy, life, contractMonths)))
                .orElse(first);
    }

    /** Nothing else in a projection depends on which life is left, so one rate for the couple is exact. */
    private static double[] secondDeath(double[] first, double[] second) {
        double[] both = new double[Math.max(first.length, second.length)];
        double firstAlive = 1;
        double secondAlive = 1;
        double eitherAlive = 1;
        for (int month = 0; month < both.length; month++) {
            firstAlive *= month < first.length ? 1 - first[month] : 0;
            secondAlive *= month < second.length ? 1 - second[month] : 0;
            double left = firstAlive + secondAlive * (1 - firstAlive);
            both[month] = eitherAlive > 0 ? Math.max(1 - left / eitherAlive, 0) : 1;
            eitherAlive = left;
        }
        return both;
    }

    private double[] of(Policy policy, Life life, int contractMonths) {
        int yearsSinceIssue = mortality.isSelect() ? policy.durationMonths() / 12 : 0;
        return rates.computeIfAbsent(new Key(life, yearsSinceIssue, contractMonths > lifeMonths(life)), this::byMonth);
    }

    private double[] byMonth(Key key) {
        Life life = key.life();
        double[] monthly = new double[tableMonths(life)];
        for (int year = 0; 12 * year < monthly.length; year++) {
            double yearly = mortality.rate(life.sex(), life.age() + year, year, key.yearsSinceIssue() + year);
            Arrays.fill(monthly, 12 * year, 12 * year + 12, monthly(yearly));
        }
        if (key.closed()) {
            monthly[monthly.length - 1] = 1;
        }
        return monthly;
    }
}
