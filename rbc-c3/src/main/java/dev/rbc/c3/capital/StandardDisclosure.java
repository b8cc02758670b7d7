package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.measures.LossSample;

/**
 * What VM-21 asks a company to disclose of one scenario: the benefit of aggregation, and its own assumptions beside the
 * prescribed ones. The scenario is the first whose reserve, on the company's assumptions and with no hedge, is nearest
 * CTE 70 (adjusted). The figures are that scenario's, so they have no interval. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class StandardDisclosure {
    private final int scenario;
    private final DisclosureRun.Sums sums;
    private final int worstYear;

    private StandardDisclosure(int scenario, DisclosureRun.Sums sums) {
        this.scenario = scenario;
        this.sums = sums;
        int worst = 1;
        for (int year = 2; year <= sums.years(); year++) {
            worst = sums.deficiency(year) > sums.deficiency(worst) ? year : worst;
        }
        worstYear = worst;
    }

    /**
     * Projects a result's book again in that scenario.
     *
     * @throws dev.rbc.faults.InvalidInputException if the result has no standard projection
     * @throws IllegalStateException for a result from {@link C3Model#finish}, or if its book has been closed
     */
    public static StandardDisclosure of(C3Result result) {
        check().that(StandardRun.isAskedFor(result.model().assumptions()), "result", "of a standard projection", result)
                .orThrow();
        LossSample company = result.unhedgedDeficiencies();
        double target = result.vm21().orElseThrow().adjusted().value() - result.startingLiabilities();
        int nearest = 0;
        for (int scenario = 1; scenario < company.size(); scenario++) {
            if (Math.abs(company.loss(scenario) - target) < Math.abs(company.loss(nearest) - target)) {
                nearest = scenario;
            }
        }
        C3Model alone = result.model().onScenarios(new int[] {nearest});
        return new StandardDisclosure(nearest, DisclosureRun.of(alone, result.book()));
    }

    /** The scenario, counted from 0. */
    public int scenario() {
        return scenario;
    }

    /** The number of years projected. */
    public int years() {
        return sums.years();
    }

    /** The first year-end, from 1, at which the book has its greatest deficiency on the prescribed assumptions. */
    public int worstYear() {
        return worstYear;
    }

    /**
     * The benefit of aggregation, in currency: what the policies that are in surplus at the {@link #worstYear()}, each
     * having started with its cash surrender value, offset of the others' deficiencies. It is a present value.
     */
    public double aggregationBenefit() {
        return sums.surpluses(worstYear);
    }

    /**
     * A line on the company's assumptions, with no hedge.
     *
     * @param year from 1 to {@link #years()}
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public double company(CashFlow line, int year) {
        return line(false, line, year);
    }

    /**
     * A line on the prescribed assumptions, with no hedge.
     *
     * @param year from 1 to {@link #years()}
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public double prescribed(CashFlow line, int year) {
        return line(true, line, year);
    }

    private double line(boolean prescribed, CashFlow line, int year) {
        check().present("line", line).between("year", year, 1, years()).orThrow();
        return sums.line(prescribed, line, year);
    }

    @Override
    public String toString() {
        return "StandardDisclosure[scenario=" + scenario + ", aggregationBenefit=" + aggregationBenefit() + "]";
    }
}
