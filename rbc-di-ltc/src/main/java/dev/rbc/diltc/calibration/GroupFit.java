package dev.rbc.diltc.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The companies of one size class, and their statistics weighted by latest premium. Immutable and thread-safe. */
public final class GroupFit {
    private final List<CompanyFit> companies;

    GroupFit(List<CompanyFit> companies) {
        this.companies = companies;
    }

    /** The companies, in the order given. There is at least one. */
    public List<CompanyFit> companies() {
        return companies;
    }

    /** Their total latest premium. */
    public double premium() {
        return weightedSum(company -> 1);
    }

    /** The weighted mean standard deviation: the model's input of that name. */
    public double standardDeviation() {
        return weightedSum(CompanyFit::standardDeviation) / premium();
    }

    /** The weighted mean serial correlation: the model's input of that name. */
    public double serialCorrelation() {
        return weightedSum(CompanyFit::serialCorrelation) / premium();
    }

    private double weightedSum(ToDoubleFunction<CompanyFit> figure) {
        double sum = 0;
        for (CompanyFit company : companies) {
            sum += company.experience().premium() * figure.applyAsDouble(company);
        }
        return sum;
    }
}
