package dev.rbc.horbc.formula;

import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.GuaranteeFund;
import java.util.List;

/** Part II, the two C-4 charges. */
final class BusinessRisk {
    private BusinessRisk() {}

    /** Adds to a sheet that holds the carrier's own health C-2. */
    static void charge(FormulaFactors factors, Carrier carrier, List<WorksheetLine> sheet) {
        if (carrier.priorYearC2().isEmpty()) {
            new Lines(sheet, RiskComponent.C4, null, carrier.name())
                    .add("II.A", "Growth", 0, 0, "not worked: last year's C-2 is not given");
        } else {
            Worksheet.c2ByCategory(sheet).forEach((category, current) -> {
                double prior = carrier.priorYearC2().getOrDefault(category, 0.0);
                double excess = Math.max(0, current - prior - factors.factor(Factor.GROWTH_ALLOWANCE) * prior);
                String note = "C-2 went from " + Lines.dollars(prior) + " to " + Lines.dollars(current);
                new Lines(sheet, RiskComponent.C4, category, category.label())
                        .add("II.A", "Growth beyond the allowance", excess, factors.factor(Factor.GROWTH_CHARGE), note);
            });
        }
        for (GuaranteeFund fund : carrier.guaranteeFunds()) {
            Lines lines = new Lines(sheet, RiskComponent.C4, null, fund.name());
            lines.add("II.B", "Guarantee fund assessments", fund.healthPremium(), shortfallRate(factors, fund));
            if (fund.premiumTaxOffset() > 0) {
                lines.add("II.B", "Premium tax offset", lines.total(), -fund.premiumTaxOffset());
            }
        }
    }

    private static double shortfallRate(FormulaFactors factors, GuaranteeFund fund) {
        if (fund.capitalShortfall().isPresent()) {
            return fund.capitalShortfall().orElseThrow()
                    / fund.stateHealthPremium().orElseThrow();
        } else if (fund.marketCapital().isPresent()) {
            // The drafting note's (THP/TP)·(2·AC − TC)/THP, in which health premium cancels.
            double needed = factors.factor(Factor.GUARANTEE_FUND_CAPITAL_MULTIPLE)
                    * fund.marketControlLevel().orElseThrow();
            return Math.max(0, needed - fund.marketCapital().orElseThrow())
                    / fund.marketPremium().orElseThrow();
        }
        return fund.commissionerFactor().orElseThrow();
    }
}
