package dev.rbc.c3.capital;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.List;
import java.util.function.Supplier;

/** What a {@link Stress} does to a model and its products. */
final class Stressing {
    private Stressing() {}

    static C3Result simulate(Stress stress, C3Model model, BookRunner book) {
        C3Assumptions basis = model.assumptions();
        FundScenarios scenarios = dropped(stress, model.scenarios());
        EarnedRate rate = basis.interestRate();
        double shift = stress.earnedRateShift();
        if (rate instanceof EarnedRate.OfFund source && shift != 0) {
            scenarios = ShiftedScenarios.withCopy(scenarios, source.fund(), shift);
            rate = EarnedRate.ofFund(scenarios.funds().get(scenarios.funds().size() - 1));
        } else {
            rate = blaming("earnedRateShift", () -> shifted(basis.interestRate(), shift));
        }
        Mortality mortality = blaming(
                "mortalityMultiplier",
                () -> basis.mortality().toBuilder()
                        .multiplier(basis.mortality().multiplier() * stress.mortalityMultiplier())
                        .build());
        return C3Model.of(
                        basis.toBuilder()
                                .mortality(mortality)
                                .interestRate(rate)
                                .build(),
                        scenarios)
                .simulate(new ChangedBook(book, product -> changed(stress, product)));
    }

    private static <T> T blaming(String argument, Supplier<T> change) {
        try {
            return change.get();
        } catch (InvalidInputException refusal) {
            Fault fault = refusal.faults().get(0);
            throw new InvalidInputException(
                    argument, "cannot be tried, as then " + fault.subject() + " " + fault.problem());
        }
    }

    private static FundScenarios dropped(Stress stress, FundScenarios scenarios) {
        if (stress.equityDrop() == 0) {
            return scenarios;
        }
        List<String> funds = scenarios.funds();
        stress.requireEquityShares(funds);
        return ShiftedScenarios.withJumps(
                scenarios,
                funds.stream()
                        .map(fund ->
                                1 - stress.equityDrop() * stress.equityShares().getOrDefault(fund, 0.0))
                        .toList());
    }

    private static EarnedRate shifted(EarnedRate rate, double shift) {
        if (rate instanceof EarnedRate.Flat flat) {
            return EarnedRate.flat(flat.rate() + shift);
        } else if (rate instanceof EarnedRate.ByScenario each) {
            return EarnedRate.byScenario(
                    each.rates().stream().map(one -> one + shift).toList());
        } else if (rate instanceof EarnedRate.Treasury source) {
            return EarnedRate.treasury(source.treasuryYears(), source.spread() + shift);
        }
        return rate;
    }

    private static Product changed(Stress stress, Product product) {
        Product.Builder changed = product.toBuilder()
                .lapseRates(product.lapseRates().stream()
                        .map(rate -> Math.min(1, rate * stress.lapseMultiplier()))
                        .toList());
        product.withdrawalBenefit()
                .ifPresent(benefit -> changed.withdrawalBenefit(benefit.toBuilder()
                        .utilisation(stress.utilisation().orElse(benefit.utilisation()))
                        .build()));
        product.incomeBenefit()
                .ifPresent(benefit -> changed.incomeBenefit(benefit.toBuilder()
                        .electionRate(Math.min(1, benefit.electionRate() * stress.electionMultiplier()))
                        .build()));
        return changed.build();
    }

    /** A change of 0 would otherwise read as "this does not matter". */
    static List<String> idle(Stress stress, List<Product> products) {
        return Warnings.collect()
                .when(
                        stress.lapseMultiplier() != 1
                                && products.stream()
                                        .flatMap(product -> product.lapseRates().stream())
                                        .allMatch(rate -> rate == 0),
                        () -> idle("lapseMultiplier", "no product has lapses"))
                .when(
                        stress.utilisation().isPresent()
                                && products.stream()
                                        .allMatch(product ->
                                                product.withdrawalBenefit().isEmpty()),
                        () -> idle("utilisation", "no product has a withdrawal benefit"))
                .when(
                        stress.electionMultiplier() != 1
                                && products.stream()
                                        .allMatch(product ->
                                                product.incomeBenefit().isEmpty()),
                        () -> idle("electionMultiplier", "no product has an income benefit"))
                .when(
                        stress.equityDrop() != 0
                                && stress.equityShares().values().stream().allMatch(share -> share == 0),
                        () -> idle("equityDrop", "no fund holds equity"))
                .list();
    }

    private static String idle(String argument, String reason) {
        return "`" + argument + "` changes nothing, since " + reason + ". Leave it out.";
    }
}
