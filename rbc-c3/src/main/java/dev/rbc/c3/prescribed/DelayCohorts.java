package dev.rbc.c3.prescribed;

import static dev.rbc.c3.standard.PrescribedFigure.COHORT_GROWTH_END;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_HYBRID_NON_QUALIFIED;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_HYBRID_QUALIFIED;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_RMD;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_WITHDRAWAL_NON_QUALIFIED;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_WITHDRAWAL_QUALIFIED;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_YOUNG_AGE;
import static dev.rbc.c3.standard.PrescribedFigure.COHORT_YOUNG_FACTOR;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** Section 6.C.5: the share of a policy that starts its withdrawals at each age. */
final class DelayCohorts {
    /** Later than any maturity. The kernel's own "never" would also stop an emptied account from outliving it. */
    static final int NEVER = WithdrawalBenefit.NEVER - 1;

    private static final int LAST_START_AGE = 120;

    private DelayCohorts() {}

    /** Weights above zero that add up to 1, by the first life's age. */
    static SortedMap<Integer, Double> of(Classing classing, Basis basis) {
        Policy policy = classing.policy();
        int years = Math.min(policy.durationMonths() / 12, policy.age());
        int issueAge = policy.age() - years;
        Product terms = policy.terms();
        boolean hybrid = classing.isHybrid();
        int lastAge = Math.min(policy.age() + Math.floorDiv(policy.monthsToMaturity() - 1, 12), LAST_START_AGE);
        lastAge = hybrid ? Math.min(lastAge, terms.incomeBenefit().orElseThrow().lastElectionAge()) : lastAge;
        BenefitBase base =
                terms.base(hybrid ? Benefit.INCOME : Benefit.WITHDRAWAL).orElseThrow();

        Survival survival = basis.atIssue.of(policy, years);
        double[] values = new double[Math.max(lastAge - issueAge + 1, 0)];
        int growthEnds = growthEnds(base, issueAge, values.length);
        for (int year = 0; year < values.length; year++) {
            double income = hybrid
                    ? survival.annuity(0, 12 * year + 1, survival.lastMonth())
                    : income(policy, terms.withdrawalBenefit().orElseThrow(), survival, years, year);
            values[year] = grown(base, Math.min(year, growthEnds)) * income;
        }
        double[] weights = atIssue(values, issueAge, growthEnds, classing, basis);
        return remaining(weights, total(classing, basis), issueAge, policy.age(), basis.standard.cohortStep());
    }

    /** At issue, of the withdrawals on a base of 1 that start so many years later. */
    private static double income(Policy policy, WithdrawalBenefit benefit, Survival survival, int yearsAgo, int year) {
        int youngerAge = policy.youngerAge() - yearsAgo + year;
        if (benefit.earliestAge() > 0 && youngerAge < benefit.earliestAge()) {
            return 0;
        }
        int matures = benefit.outlivesMaturity() ? survival.lastMonth() : 12 * yearsAgo + policy.monthsToMaturity();
        int last = Math.min(12 * (year + benefit.termYears().orElse(1000)), matures);
        return benefit.rateFrom(youngerAge) * survival.annuity(0, 12 * year + 1, last);
    }

    /** The whole years from issue after which the base has no more guaranteed growth. */
    private static int growthEnds(BenefitBase base, int issueAge, int mostYears) {
        int last = base.growth().rollsUp() && base.rate() > 0
                ? Math.min(base.rollupYears().orElse(mostYears), base.freezeAge() - issueAge)
                : 0;
        double cap = base.cap().orElse(Double.POSITIVE_INFINITY);
        int year = 0;
        while (year < Math.min(last, mostYears) && grown(base, year) < cap - Lookup.TOLERANCE) {
            year++;
        }
        return year;
    }

    private static double grown(BenefitBase base, int years) {
        double grown = base.compounding() == Compounding.SIMPLE
                ? 1 + base.rate() * years
                : StrictMath.pow(1 + base.rate(), years);
        return Math.max(Math.min(grown, base.cap().orElse(grown)), 1);
    }

    private static double total(Classing classing, Basis basis) {
        boolean qualified = classing.policy().taxQualified().orElseThrow();
        if (classing.isHybrid()) {
            return basis.figure(qualified ? COHORT_HYBRID_QUALIFIED : COHORT_HYBRID_NON_QUALIFIED);
        }
        return basis.figure(qualified ? COHORT_WITHDRAWAL_QUALIFIED : COHORT_WITHDRAWAL_NON_QUALIFIED);
    }

    /** Steps b to j, from each start age's present value, by years from issue. */
    static double[] atIssue(double[] values, int issueAge, int growthEnds, Classing classing, Basis basis) {
        double[] weights = new double[values.length];
        for (int year = 0; year < values.length; year++) {
            boolean young = issueAge + year < basis.figure(COHORT_YOUNG_AGE);
            weights[year] = values[year] * values[year] * (young ? basis.figure(COHORT_YOUNG_FACTOR) : 1);
        }
        double sum = Arrays.stream(weights).sum();
        double scale = sum > 0 ? total(classing, basis) / sum : 0;
        Arrays.setAll(weights, year -> scale * weights[year]);
        if (growthEnds > 0) {
            bringForward(weights, growthEnds, basis.figure(COHORT_GROWTH_END));
        }
        if (classing.policy().taxQualified().orElseThrow()) {
            bringForward(weights, basis.standard.rmdAge().orElseThrow() - issueAge, basis.figure(COHORT_RMD));
        }
        return weights;
    }

    /** Moves a share of every later weight to a year, or to the first after it in which withdrawals can start. */
    private static void bringForward(double[] weights, int year, double share) {
        if (year < 0) {
            return;
        }
        int to = year;
        while (to < weights.length && weights[to] == 0) {
            to++;
        }
        for (int later = to + 1; later < weights.length; later++) {
            weights[to] += share * weights[later];
            weights[later] *= 1 - share;
        }
    }

    /** Steps k to o: drops the ages that are past, puts each other off to the next that is kept, and rescales. */
    static SortedMap<Integer, Double> remaining(double[] weights, double total, int issueAge, int age, int step) {
        SortedMap<Integer, Double> cohorts = new TreeMap<>();
        cohorts.put(NEVER, 1 - total);
        for (int year = age - issueAge; year < weights.length; year++) {
            int kept = (year + step - 1) / step * step;
            cohorts.merge(kept < weights.length ? issueAge + kept : NEVER, weights[year], Double::sum);
        }
        cohorts.values().removeIf(weight -> weight == 0);
        double sum = cohorts.values().stream().mapToDouble(weight -> weight).sum();
        cohorts.replaceAll((start, weight) -> weight / sum);
        if (cohorts.isEmpty()) {
            cohorts.put(NEVER, 1.0);
        }
        return cohorts;
    }
}
