package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.Assessment;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.Coverage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** III.A: carriers that guarantee one another report as one, with one set of size bands and minimums. */
final class Consolidation {
    /** A carrier, with its health C-2 when it stands alone. */
    record Member(Carrier carrier, Health alone) {}

    private Consolidation() {}

    /** The return's health C-2. If only some members lack an opinion, each adds what that costs it alone. */
    static List<Health> of(FormulaFactors factors, List<Member> members) {
        if (members.size() == 1) {
            return List.of(members.get(0).alone());
        }
        Carrier whole = merged(factors, members.stream().map(Member::carrier).toList());
        Health health = new Morbidity(factors, whole, new ArrayList<>()).charge();
        if (whole.actuarialOpinion() == Carrier.Opinion.NOT_FILED) {
            return List.of(health);
        }
        double opinions = members.stream()
                .mapToDouble(member -> member.alone().opinionCharge())
                .sum();
        return List.of(health, new Health(opinions, opinions, Map.of()));
    }

    private static Carrier merged(FormulaFactors factors, List<Carrier> carriers) {
        List<Coverage> blocks = new ArrayList<>();
        List<Assessment> assessments = new ArrayList<>();
        Set<Category> elections = EnumSet.noneOf(Category.class);
        for (Carrier carrier : carriers) {
            blocks.addAll(Deductibles.ownBlocks(factors, carrier));
            assessments.addAll(carrier.assessments());
            elections.addAll(carrier.combinedBenefitPeriods());
        }
        boolean filed = carriers.stream().anyMatch(carrier -> carrier.actuarialOpinion() == Carrier.Opinion.FILED);
        Carrier.Builder whole = Carrier.builder()
                .actuarialOpinion(filed ? Carrier.Opinion.FILED : Carrier.Opinion.NOT_FILED)
                .coverages(blocks)
                .assessments(assessments)
                .combinedBenefitPeriods(elections)
                .performanceGuarantees(carriers.stream()
                        .mapToDouble(Carrier::performanceGuarantees)
                        .sum())
                .stabilizationReserve(carriers.stream()
                        .mapToDouble(Carrier::stabilizationReserve)
                        .sum());
        carriers.stream()
                .flatMap(carrier -> carrier.claimReserves().stream())
                .reduce((one, other) -> ClaimReserves.builder()
                        .amount(one.net() + other.net())
                        .disabledLives(one.disabledLives() + other.disabledLives())
                        .build())
                .ifPresent(whole::claimReserves);
        return whole.build();
    }
}
