package dev.rbc.diltc.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.diltc.model.Management;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Backs out the deviates that would have produced each company's history {@code x} under a repricing rule: the CalcSTD
 * sheet of the DI model, with the trend that the 2003 long-term care report added.
 *
 * <pre>
 * deviate(t) = x(t) − x(t−1)/premium factor·(1 + g)
 * </pre>
 *
 * <p>The trend {@code g} follows from {@code x(t−1)} and the company's size, and the target and both reprice ratios
 * grow by it each year. Before the history starts, the loss ratio is taken as its first. Immutable and thread-safe if
 * the trend is.
 */
public final class DiLtcCalibration {
    /**
     * The 2003 report's premium, in dollars, at and above which a company is large.
     *
     * @since 0.2
     */
    public static final double DEFAULT_SIZE_BREAK = 75_000_000;

    private final Management management;
    private final LossRatioTrend trend;
    private final double sizeBreak;

    private DiLtcCalibration(Management management, LossRatioTrend trend, double sizeBreak) {
        check().present("management", management)
                .present("trend", trend)
                .positive("sizeBreak", sizeBreak)
                .orThrow();
        this.management = management;
        this.trend = trend;
        this.sizeBreak = sizeBreak;
    }

    /** A calibration with this rule for companies that have none of their own, no trend, and a $75 million break. */
    public static DiLtcCalibration of(Management management) {
        return new DiLtcCalibration(management, LossRatioTrend.none(), DEFAULT_SIZE_BREAK);
    }

    /** The same with a trend. */
    public DiLtcCalibration withTrend(LossRatioTrend trend) {
        return new DiLtcCalibration(management, trend, sizeBreak);
    }

    /** The same with another premium, above 0, at and above which a company is large. */
    public DiLtcCalibration withSizeBreak(double sizeBreak) {
        return new DiLtcCalibration(management, trend, sizeBreak);
    }

    /**
     * Each company's deviates and their statistics, and the premium-weighted averages by size.
     *
     * @throws dev.rbc.faults.InvalidInputException if there is no company, or one comes twice
     */
    public DiLtcCalibrationResult calibrate(List<CompanyExperience> experience) {
        Checks checks = check().that(!experience.isEmpty(), "experience", "for at least one company", "empty");
        Set<String> seen = new HashSet<>();
        for (CompanyExperience company : experience) {
            if (!seen.add(company.company())) {
                checks.fault("experience", "has company " + company.company() + " more than once");
            }
        }
        checks.orThrow();
        return new DiLtcCalibrationResult(
                experience.stream()
                        .map(company -> new CompanyFit(company, deviates(company)))
                        .toList(),
                sizeBreak,
                warnings(experience));
    }

    private List<String> warnings(List<CompanyExperience> experience) {
        Warnings warnings = Warnings.collect().within("Management", management.warnings());
        double premium = 0;
        double claims = 0;
        double steepest = 0;
        for (CompanyExperience company : experience) {
            warnings.within("Company " + company.company(), company.warnings());
            premium += company.premium();
            claims += company.premium() * company.meanLossRatio();
            for (double lossRatio : company.lossRatios()) {
                double growth = trend.growth(lossRatio, company.premium());
                steepest = Math.abs(growth) > Math.abs(steepest) ? growth : steepest;
            }
        }
        double total = premium;
        double lossRatio = claims / premium;
        double target = management.targetLossRatio();
        boolean reprices = management.highPhaseIn() > 0 || management.lowPhaseIn() > 0;
        return warnings.usualRate("trend", steepest, -0.1, 0.15)
                .when(
                        sizeBreak > 500 * total || sizeBreak < total / experience.size() / 500,
                        () -> "`sizeBreak` is " + Warnings.amount(sizeBreak) + ", but the companies' premiums total "
                                + Warnings.amount(total) + ". Check that they are in one unit.")
                .when(
                        reprices && (lossRatio > 2 * target || lossRatio < target / 2),
                        () -> "Management: `targetLossRatio` is " + Warnings.percent(target)
                                + ", but the loss ratios average " + Math.round(100 * lossRatio)
                                + "%, so most years count as repriced. Give the target of those years.")
                .list();
    }

    private List<Double> deviates(CompanyExperience company) {
        Management rule = company.management().orElse(management);
        List<Double> history = company.lossRatios();
        List<Double> deviates = new ArrayList<>();
        double targetGrowth = 1;
        for (int year = 1; year < history.size(); year++) {
            int now = year;
            double previous = history.get(year - 1);
            double growth = trend.growth(previous, company.premium());
            check().inside("trend", growth, -1, 1).orThrow();
            targetGrowth *= 1 + growth;
            double pricing = rule.pricingLossRatio(yearsAgo -> history.get(Math.max(0, now - yearsAgo)));
            // Growing the target and both reprice ratios is the same as shrinking what they are compared with.
            double premiumFactor = rule.premiumFactor(pricing / targetGrowth);
            deviates.add(history.get(year) - previous / premiumFactor * (1 + growth));
        }
        return deviates;
    }
}
