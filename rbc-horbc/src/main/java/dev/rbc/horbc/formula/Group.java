package dev.rbc.horbc.formula;

import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.formula.Consolidation.Member;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Part III: adds affiliates' risks one by one, and then takes off what the group would hold twice. */
final class Group {
    private static final double HALF_A_CENT = 0.005;

    private final FormulaFactors factors;
    /** The carrier and its guarantors, at any depth. */
    private final List<Member> members = new ArrayList<>();
    /** Their subsidiaries at any depth, each at the share owned. */
    private final List<Health> owned = new ArrayList<>();

    private List<Health> consolidated = List.of();
    // What the sheet has taken off so far under III.A and III.B, counting what affiliates' own sheets did.
    private double consolidationSaving;
    private double eliminated;

    Group(FormulaFactors factors, Carrier carrier, Health own) {
        this.factors = factors;
        members.add(new Member(carrier, own));
    }

    void add(Affiliate affiliate, Worksheet theirs, Group theirGroup, List<WorksheetLine> sheet) {
        if (affiliate.guarantee().equals(Optional.of(Affiliate.Guarantee.UNAPPROVED))) {
            new Lines(sheet, RiskComponent.C2, null, theirs.name())
                    .deny(
                            "III.A",
                            "Consolidation",
                            theirs.c2(),
                            "the guarantee is not an unencumbered call, and the Commissioner has not approved it");
            return;
        }
        double share = affiliate.ownership();
        addRisks(affiliate, theirs, sheet);
        if (affiliate.guarantee().isPresent()) {
            members.addAll(theirGroup.members);
            consolidationSaving += theirGroup.consolidationSaving;
        } else {
            theirGroup.consolidated.forEach(health -> owned.add(health.times(share)));
        }
        theirGroup.owned.forEach(health -> owned.add(health.times(share)));
        eliminated += share * theirGroup.eliminated;
    }

    /** Writes the two adjustments, once every affiliate has been added. */
    void close(List<WorksheetLine> sheet) {
        Lines lines = new Lines(
                sheet, RiskComponent.C2, null, members.get(0).carrier().name());
        consolidated = Consolidation.of(factors, members);
        double saving = sum(members.stream().map(Member::alone).toList()) - sum(consolidated);
        takeOff(lines, "III.A", "One set of size bands and minimums", saving - consolidationSaving);
        consolidationSaving = saving;

        List<Health> all = Stream.concat(consolidated.stream(), owned.stream()).toList();
        double twice = sum(all) - heldOnce(all);
        takeOff(lines, "III.B", "Minimums counted twice", twice - eliminated);
        eliminated = twice;
    }

    /** Health C-2 when the group holds only the largest minimum of each category. */
    private double heldOnce(List<Health> carriers) {
        double total = 0;
        Map<Category, Double> minimums = Map.of();
        List<Health> cushioned = new ArrayList<>();
        for (Health carrier : carriers) {
            if (beyondMinimums(carrier) >= -HALF_A_CENT) {
                total += beyondMinimums(carrier);
                minimums = largest(minimums, carrier);
            } else {
                cushioned.add(carrier);
            }
        }
        return total + greatestWith(minimums, cushioned);
    }

    /**
     * A general reserve that reaches into its carrier's minimums can cancel what that carrier adds to the group, and
     * nothing more. So each such carrier is counted or left out, whichever needs more capital.
     */
    private double greatestWith(Map<Category, Double> minimums, List<Health> cushioned) {
        double without = Minimums.scaled(factors, minimums.values());
        double greatest = without;
        for (int i = 0; i < cushioned.size(); i++) {
            Health carrier = cushioned.get(i);
            Map<Category, Double> with = largest(minimums, carrier);
            // One that adds nothing now would add nothing to a larger group.
            if (beyondMinimums(carrier) + Minimums.scaled(factors, with.values()) > without) {
                List<Health> rest = cushioned.subList(i + 1, cushioned.size());
                greatest = Math.max(greatest, beyondMinimums(carrier) + greatestWith(with, rest));
            }
        }
        return greatest;
    }

    private double beyondMinimums(Health carrier) {
        return carrier.c2() - Minimums.scaled(factors, carrier.minimums().values());
    }

    private static Map<Category, Double> largest(Map<Category, Double> minimums, Health carrier) {
        Map<Category, Double> largest = new EnumMap<>(Category.class);
        largest.putAll(minimums);
        carrier.minimums().forEach((category, minimum) -> largest.merge(category, minimum, Math::max));
        return largest;
    }

    private static double sum(List<Health> carriers) {
        return carriers.stream().mapToDouble(Health::c2).sum();
    }

    private static void takeOff(Lines lines, String section, String description, double amount) {
        if (Math.abs(amount) > HALF_A_CENT) {
            lines.add(section, description, Math.abs(amount), -Math.signum(amount));
        }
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
