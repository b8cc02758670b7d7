package dev.rbc.diltc.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Companies that are neighbours in size, and their simple averages. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class SizeGroup {
    private final List<CompanyFit> companies;
    private final DeviationBySize curve;

    SizeGroup(List<CompanyFit> companies, DeviationBySize curve) {
        this.companies = companies;
        this.curve = curve;
    }

    /** The companies, the largest first. There is at least one. */
    public List<CompanyFit> companies() {
        return companies;
    }

    /** Their mean latest premium. */
    public double meanPremium() {
        return mean(company -> company.experience().premium());
    }

    /** The mean of their standard deviations. */
    public double standardDeviation() {
        return mean(CompanyFit::standardDeviation);
    }

    /** The mean of the curve's standard deviations at their premiums. */
    public double fitted() {
        return mean(company -> curve.at(company.experience().premium()));
    }

    private double mean(ToDoubleFunction<CompanyFit> figure) {
        return companies.stream().mapToDouble(figure).average().orElseThrow();
    }
}
