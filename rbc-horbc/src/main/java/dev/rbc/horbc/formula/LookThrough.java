package dev.rbc.horbc.formula;

import com.google.common.collect.Lists;
import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Part III: adds affiliates' risks one by one, and holds each minimum once for the group. */
final class LookThrough {
    /** The minimums in health C-2, before the size scales of I.G. */
    record Health(Map<Category, Double> minimums) implements Serializable {
        static Health of(FormulaFactors factors, double c2, Map<Category, Double> minimums, double valuation) {
            Map<Category, Double> valued = new EnumMap<>(Category.class);
            // I.B.5 lets one minimum serve medical and stop loss, and a carrier never has both.
            minimums.forEach((category, minimum) ->
                    valued.put(Categories.isStopLoss(category) ? Category.MEDICAL : category, minimum * valuation));
            return new Health(stillHeld(factors, c2, valued));
        }

        /**
         * What the general reserve has left of the minimums; the rest cannot be eliminated again. It cancels medical
         * first: that minimum moves with claims, and sharing it out would let more claims lower the group's C-2.
         */
        private static Map<Category, Double> stillHeld(
                FormulaFactors factors, double c2, Map<Category, Double> minimums) {
            double lesserWeight = 1 - factors.factor(Factor.SIZE_SCALE_CREDIT);
            Map<Category, Double> held = new EnumMap<>(Category.class);
            double highest = 0;
            for (Category category : Lists.reverse(List.copyOf(minimums.keySet()))) {
                double left = Math.max(0, c2 - Minimums.scaled(factors, held.values()));
                double room = left < lesserWeight * highest ? left / lesserWeight : left + (1 - lesserWeight) * highest;
                double minimum = Math.min(room, minimums.getOrDefault(category, 0.0));
                held.put(category, minimum);
                highest = Math.max(highest, minimum);
            }
            return held;
        }
    }

    private LookThrough() {}

    static Health add(
            FormulaFactors factors, Carrier carrier, Health own, List<Worksheet> worked, List<WorksheetLine> sheet) {
        Map<Category, Double> group = new EnumMap<>(Category.class);
        group.putAll(own.minimums());
        double separately = Minimums.scaled(factors, own.minimums().values());
        for (int i = 0; i < worked.size(); i++) {
            Affiliate affiliate = carrier.affiliates().get(i);
            Worksheet theirs = worked.get(i);
            if (affiliate.guarantee().equals(Optional.of(Affiliate.Guarantee.UNAPPROVED))) {
                new Lines(sheet, RiskComponent.C2, null, theirs.name())
                        .deny(
                                "III.A",
                                "Consolidation",
                                theirs.c2(),
                                "the guarantee is not an unencumbered call, and the Commissioner has not approved it");
                continue;
            }
            double share = affiliate.ownership();
            addRisks(affiliate, theirs, sheet);
            Health health = theirs.health();
            separately += share * Minimums.scaled(factors, health.minimums().values());
            health.minimums().forEach((category, minimum) -> group.merge(category, share * minimum, Math::max));
        }
        double twice = separately - Minimums.scaled(factors, group.values());
        if (twice > 0) {
            new Lines(sheet, RiskComponent.C2, null, carrier.name()).add("III.B", "Minimums counted twice", twice, -1);
        }
        return new Health(group);
    }

    private static void addRisks(Affiliate affiliate, Worksheet theirs, List<WorksheetLine> sheet) {
        boolean guarantor = affiliate.guarantee().isPresent();
        for (RiskComponent risk : CovarianceFormula.LIFE_ORIGINAL.components()) {
            if (risk == RiskComponent.C2 || theirs.total(risk) > 0) {
                new Lines(sheet, risk, null, theirs.name())
                        .add(
                                guarantor ? "III.A" : "III.B",
                                guarantor ? "Consolidated guarantor" : "Subsidiary",
                                theirs.total(risk),
                                affiliate.ownership());
            }
        }
    }
}
