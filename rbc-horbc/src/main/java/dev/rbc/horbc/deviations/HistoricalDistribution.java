package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.distribution.EmpiricalDistribution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The distribution of a year's trend miss, from companies' loss ratios (appendices A and D of the 1994 Health
 * Organizations RBC report). Immutable and thread-safe.
 *
 * <p>One regression of loss ratio on year over all companies, weighted by premium, gives the industry slope. Each
 * company gets its own intercept. Its deviations from that line are shrunk to take out what chance alone would cause
 * at its size (see {@link CompanyDeviations}), and every company-year then counts once.
 */
public final class HistoricalDistribution {
    /** As for the built-in tables: half a point of claims is a fifth of a usual profit target. */
    private static final double MEAN_TOLERANCE = 0.005;

    /** What is taken out of the loss ratios before their deviations are measured. */
    public enum Trend {
        /** The industry's straight line. */
        INDUSTRY,
        /** Nothing: deviations are from each company's unweighted mean loss ratio. */
        NONE
    }

    private final double slope;
    private final List<CompanyDeviations> companies;
    private final EmpiricalDistribution deviations;

    private HistoricalDistribution(double slope, List<CompanyDeviations> companies) {
        this.slope = slope;
        this.companies = companies;
        deviations = EmpiricalDistribution.ofSample(companies.stream()
                .flatMap(company -> company.deviations().stream())
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    /** Fits the experience with the industry trend taken out. */
    public static HistoricalDistribution of(List<CompanyYear> experience) {
        return of(experience, Trend.INDUSTRY);
    }

    /**
     * Fits the experience, in any order. Each company needs two years or more, none twice, and a statistical variance
     * for all of them or none.
     *
     * @throws dev.rbc.faults.InvalidInputException naming each company that breaks these rules
     */
    public static HistoricalDistribution of(List<CompanyYear> experience, Trend trend) {
        Checks checks =
                check().present("trend", trend).that(!experience.isEmpty(), "experience", "two years or more", "empty");
        Map<String, List<CompanyYear>> byCompany = new LinkedHashMap<>();
        for (CompanyYear year : experience) {
            byCompany.computeIfAbsent(year.company(), name -> new ArrayList<>()).add(year);
        }
        byCompany.values().forEach(years -> years.sort(Comparator.comparingInt(CompanyYear::year)));
        byCompany.forEach((company, years) -> checkCompany(checks, company, years));
        checks.orThrow();
        double slope = trend == Trend.INDUSTRY ? industrySlope(experience) : 0;
        return new HistoricalDistribution(
                slope,
                byCompany.values().stream()
                        .map(years -> trend == Trend.INDUSTRY
                                ? CompanyDeviations.aboutTrend(years, slope)
                                : CompanyDeviations.aboutMean(years))
                        .toList());
    }

    private static void checkCompany(Checks checks, String company, List<CompanyYear> years) {
        if (years.size() < 2) {
            checks.fault(
                    "experience",
                    "has one year for " + company
                            + "; a variance needs two or more, so leave such a company out, as a minimum_years of 2 does");
        }
        for (int i = 1; i < years.size(); i++) {
            if (years.get(i).year() == years.get(i - 1).year()) {
                checks.fault("experience", "has " + years.get(i).year() + " more than once for " + company);
                return;
            }
        }
        if (years.stream()
                        .map(year -> year.statisticalVariance().isPresent())
                        .distinct()
                        .count()
                > 1) {
            checks.fault("experience", "has a statistical variance for only some years of " + company);
        }
    }

    private static double industrySlope(List<CompanyYear> experience) {
        double meanYear = weightedMean(experience, CompanyYear::year);
        return weightedMean(experience, year -> (year.year() - meanYear) * year.lossRatio())
                / weightedMean(experience, year -> (year.year() - meanYear) * (year.year() - meanYear));
    }

    static double weightedMean(List<CompanyYear> years, ToDoubleFunction<CompanyYear> figure) {
        return years.stream()
                        .mapToDouble(year -> year.premium() * figure.applyAsDouble(year))
                        .sum()
                / years.stream().mapToDouble(CompanyYear::premium).sum();
    }

    /** The industry's yearly change in loss ratio, as a fraction of premium; zero under {@link Trend#NONE}. */
    public double slope() {
        return slope;
    }

    /** Each company's fit, in the order in which they first appear. */
    public List<CompanyDeviations> companies() {
        return companies;
    }

    /** The companies whose variance chance alone explains. Their years stay in the distribution, at their mean. */
    public List<String> companiesWithNoVarianceLeft() {
        return companies.stream()
                .filter(company -> company.remainingVariance() == 0)
                .map(CompanyDeviations::company)
                .toList();
    }

    /** The deviations as fractions of expected claims, for a cell to draw from. */
    public EmpiricalDistribution deviations() {
        return deviations;
    }

    /**
     * Reasons to doubt the distribution: implausible experience, statistical variance that was left in or that leaves
     * nothing, and a mean away from zero.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        companies.forEach(company -> warnings.within(company.company(), doubts(company.years())));
        List<String> spent = companiesWithNoVarianceLeft();
        boolean leftIn = companies.stream()
                .allMatch(
                        company -> company.years().get(0).statisticalVariance().isEmpty());
        double mean = deviations.mean();
        return warnings.when(
                        !spent.isEmpty(),
                        () -> "No variance is left for " + String.join(", ", spent)
                                + " once statistical variance is taken out. Those years stay in the historical distribution at the company's mean, which narrows it.")
                .when(
                        leftIn,
                        () ->
                                "No statistical variance was taken out of the experience, so a cell would count it twice. Give `claims` and a column of `lives`, or a column `statisticalVariance`.")
                .when(
                        Math.abs(mean) > MEAN_TOLERANCE,
                        () -> "The historical distribution has a mean of " + Warnings.percent(mean)
                                + ", not zero, which builds a " + (mean < 0 ? "gain" : "loss")
                                + " into a cell. The trend is fitted by premium but each year counts once. Leave out the smallest years, or use no `trend`.")
                .list();
    }

    /** Only the extremes are tested, so that a column in the wrong unit is one warning and not one for each row. */
    private static List<String> doubts(List<CompanyYear> years) {
        DoubleSummaryStatistics lossRatios =
                years.stream().mapToDouble(CompanyYear::lossRatio).summaryStatistics();
        DoubleSummaryStatistics premiums =
                years.stream().mapToDouble(CompanyYear::premium).summaryStatistics();
        double variance = years.stream()
                .mapToDouble(year -> year.statisticalVariance().orElse(0))
                .max()
                .orElse(0);
        int first = years.get(0).year();
        int last = years.get(years.size() - 1).year();
        return Warnings.collect()
                .usualRate(
                        "lossRatio", lossRatios.getMax() > 2.5 ? lossRatios.getMax() : lossRatios.getMin(), 0.05, 2.5)
                .usual("statisticalVariance", variance, 0, 1)
                .when(
                        premiums.getMax() > 900 * premiums.getMin(),
                        () -> "`premium` runs from " + Warnings.amount(premiums.getMin()) + " to "
                                + Warnings.amount(premiums.getMax()) + ". Check that every year is in one unit.")
                .when(last - first > 60, () -> "`year` runs from " + first + " to " + last + ". Check both.")
                .list();
    }

    @Override
    public String toString() {
        return "HistoricalDistribution[" + companies.size() + " companies, slope=" + slope + ", " + deviations + "]";
    }
}
