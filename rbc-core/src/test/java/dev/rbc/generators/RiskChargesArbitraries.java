package dev.rbc.generators;

import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskCharges;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** jqwik generators of risk charges. */
public final class RiskChargesArbitraries {
    private RiskChargesArbitraries() {}

    /** Charges under any formula. */
    public static Arbitrary<RiskCharges> charges() {
        return Arbitraries.of(CovarianceFormula.class).flatMap(RiskChargesArbitraries::charges);
    }

    /** Charges of up to a million for each component of the formula. */
    public static Arbitrary<RiskCharges> charges(CovarianceFormula formula) {
        var components = formula.components();
        return Arbitraries.doubles()
                .between(0, 1e6)
                .list()
                .ofSize(components.size())
                .map(amounts -> {
                    var builder = RiskCharges.builder(formula);
                    for (int i = 0; i < amounts.size(); i++) {
                        builder.amount(components.get(i), amounts.get(i));
                    }
                    return builder.build();
                });
    }
}
