package dev.rbc.multiline;

import dev.rbc.checks.Warnings;
import dev.rbc.distribution.CorrelationMatrix;
import java.util.Collections;
import java.util.List;

/** The plausible range of each assumption: wide enough for life, health and casualty lines, but not a slip of unit. */
final class UsualRanges {
    private UsualRanges() {}

    static List<String> of(MultilineAssumptions company) {
        Warnings warnings = Warnings.collect()
                .usual("years", company.years(), 1, 20)
                .usual("lineCorrelation", least(company.lineCorrelation()), -0.5, 1)
                .usualRate("shockDiscountRate", company.shockDiscountRate(), 0, 0.15);
        double premium = company.lines().stream()
                .mapToDouble(line -> line.premium().mean().largest())
                .sum();
        company.carryBackProfits().ifPresent(profits -> warnings.usual("carryBackProfits", profits, 0, 2 * premium));
        company.lines().forEach(line -> warnings.within("Line " + line.name(), of(line, company.years())));
        if (company.limitsRefunds()) {
            warnings.usualRate("averageTaxRate", company.averageTaxRate(), 0, 0.55);
        }
        return warnings.list();
    }

    private static List<String> of(Line line, int years) {
        Warnings warnings = Warnings.collect();
        double premium = line.premium().mean().largest();
        byYear(warnings, "expenseRatio", line.expenseRatio().mean(), 0.01, 1.5);
        byYear(warnings, "expenseRatio.sd", line.expenseRatio().standardDeviation(), 0, 0.15);
        byYear(warnings, "lossRatio", line.lossRatio().mean(), 0.05, 3);
        byYear(warnings, "lossRatio.sd", line.lossRatio().standardDeviation(), 0.003, 0.75);
        byYear(warnings, "investmentRate", line.investmentRate().mean(), -0.02, 0.15);
        byYear(warnings, "investmentRate.sd", line.investmentRate().standardDeviation(), 0, 0.2);
        byYear(warnings, "taxRate", line.taxRate(), 0.05, 0.55);
        byYear(warnings, "reserveRatio", line.reserveRatio(), 0, 15);
        warnings.usual("yearCorrelation", least(line.yearCorrelation(years)), -0.5, 1);
        // A line in run-off has no premium to measure its amounts by.
        if (premium > 0) {
            warnings.usual("premium.sd", line.premium().standardDeviation().largest(), 0, 0.5 * premium)
                    .usual("fixedExpenses", line.fixedExpenses().mean().largest(), 0, premium)
                    .usual(
                            "fixedExpenses.sd",
                            line.fixedExpenses().standardDeviation().largest(),
                            0,
                            0.15 * premium)
                    .usual("averageProfit", line.averageProfit().orElse(0), -premium, premium)
                    .usual("surplusExpended", line.surplusExpended(), 0, 10 * premium);
            line.withdrawal()
                    .ifPresent(rule -> warnings.usual(
                                    "cumulativeLossAbove",
                                    rule.cumulativeLossAbove().orElse(0),
                                    0,
                                    5 * premium)
                            .usual("shutdownCost", rule.shutdownCost(), 0, 2 * premium));
            line.shock()
                    .ifPresent(shock ->
                            warnings.usual("severeClaims", Collections.max(shock.severeClaims()), 0, 10 * premium));
        }
        line.shock()
                .ifPresent(
                        shock -> warnings.usual("pricingLag", shock.pricingLag().orElse(1), 1, 6));
        line.withdrawal()
                .ifPresent(rule -> warnings.usualRate(
                                "lossRatioAbove", rule.lossRatioAbove().orElse(0), 0, 4)
                        .usual("yearsRunning", rule.yearsRunning(), 1, Math.min(5, years))
                        .usualRate("conversionCost", rule.conversionCost(), 0, 0.5));
        return warnings.list();
    }

    /** Warns of the first year out of range. Zero turns a figure off, and is no slip. */
    private static void byYear(Warnings warnings, String argument, ByYear rates, double least, double most) {
        rates.values()
                .filter(rate -> rate != 0 && (rate < least || rate > most))
                .findFirst()
                .ifPresent(rate -> warnings.usualRate(argument, rate, least, most));
    }

    private static double least(CorrelationMatrix correlations) {
        return correlations.rows().stream().mapToDouble(Collections::min).min().orElseThrow();
    }
}
