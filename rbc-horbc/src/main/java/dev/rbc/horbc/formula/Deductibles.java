package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.Medical.Market;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import java.util.List;

/** I.A.1: medical with a high deductible is stop loss, unless it is a small part of the individual business. */
final class Deductibles {
    private final double limit;
    private final boolean anyIndividual;
    private final boolean substantial;

    Deductibles(FormulaFactors factors, Carrier carrier) {
        limit = factors.factor(Factor.HIGH_DEDUCTIBLE);
        double all = 0;
        double high = 0;
        boolean any = false;
        for (Coverage block : carrier.coverages()) {
            if (block instanceof Medical medical
                    && medical.market() == Market.INDIVIDUAL
                    && medical.providedBy() == Coverage.Provider.SELF) {
                double premium = medical.earnedPremium().orElse(0);
                all += premium;
                if (medical.deductible() > limit) {
                    high += premium;
                    any = true;
                }
            }
        }
        anyIndividual = any;
        substantial = high / all > factors.factor(Factor.HIGH_DEDUCTIBLE_SHARE);
    }

    /** The blocks for which the carrier holds the capital, each under the clause that charges it. */
    static List<Coverage> ownBlocks(FormulaFactors factors, Carrier carrier) {
        return carrier.coverages().stream()
                .filter(block -> block.providedBy() == Coverage.Provider.SELF)
                .map(new Deductibles(factors, carrier)::classify)
                .toList();
    }

    boolean lacksPremium(Coverage block) {
        return block instanceof Medical medical
                && medical.earnedPremium().isEmpty()
                && (medical.market() == Market.INDIVIDUAL ? anyIndividual : medical.deductible() > limit);
    }

    Coverage classify(Coverage block) {
        if (block instanceof Medical medical
                && medical.deductible() > limit
                && (medical.market() == Market.GROUP || substantial)) {
            return asStopLoss(medical);
        }
        return block;
    }

    private static Coverage asStopLoss(Medical medical) {
        MedicalStopLoss.Builder stopLoss = MedicalStopLoss.builder()
                .name(medical.name())
                .earnedPremium(medical.earnedPremium().orElseThrow())
                .attachmentPoint(medical.deductible())
                .hospitalBenefits(medical.hospitalBenefits())
                .maxRetainedPerLife(medical.maxRetainedPerLife())
                .rateApproval(medical.rateApproval())
                .premiumGuaranteeMonths(medical.premiumGuaranteeMonths())
                .renewal(medical.renewal())
                .reinsurance(medical.reinsurance());
        medical.managedCare().ifPresent(stopLoss::managedCare);
        medical.experienceCredit().ifPresent(stopLoss::experienceCredit);
        return stopLoss.build();
    }
}
