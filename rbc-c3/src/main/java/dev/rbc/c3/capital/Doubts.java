package dev.rbc.c3.capital;

import static dev.rbc.checks.Warnings.amount;

import dev.rbc.checks.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The warnings and notes of a {@link C3Result}. */
final class Doubts {
    /** The intervals were measured to hold their 95% down to a tail of this size. */
    static final int FEWEST_IN_TAIL = 20;

    private Doubts() {}

    static List<String> warnings(C3Result result) {
        C3Assumptions assumptions = result.model().assumptions();
        BookTotals totals = result.totals();
        Warnings warnings = Warnings.collect()
                .addAll(totals.warnings(assumptions))
                .addAll(assumptions.warnings())
                .addAll(result.model().scenarios().warnings());
        assumptions.hedge().ifPresent(hedge -> warnings.addAll(hedge.warnings(totals.asHedged())));
        doubtTail(warnings, result);
        doubtAmounts(warnings, result, assumptions);
        result.vm21().ifPresent(vm21 -> doubtVm21(warnings, result, assumptions));
        return warnings.list();
    }

    private static void doubtTail(Warnings warnings, C3Result result) {
        List<TailScenario> tail = result.tail();
        long losses = tail.stream().filter(each -> each.deficiency() > 0).count();
        String scenarios = " of the " + result.deficiencies().size() + " scenarios";
        if (tail.size() < FEWEST_IN_TAIL) {
            warnings.add("The tail holds only " + tail.size() + scenarios + ", so the result and its interval are"
                    + " rough. Use enough for a tail of at least " + FEWEST_IN_TAIL + ".");
        } else if (losses == 0) {
            warnings.add("None" + scenarios + " has a deficiency, so the interval has no upper bound. Use more"
                    + " scenarios if a rare loss could matter.");
        } else if (losses < FEWEST_IN_TAIL) {
            warnings.add("Only " + losses + scenarios + " have a deficiency, so the result and its interval are"
                    + " rough. Use more scenarios.");
        }
    }

    /** An amount for the whole book that is far from the book's size is in thousands, or is another block's. */
    private static void doubtAmounts(Warnings warnings, C3Result result, C3Assumptions assumptions) {
        double least = result.startingLiabilities() / 2;
        double most = 2
                * (result.totals().accountValue() + result.unhedgedTailMeasure().value());
        doubt(warnings, "reserveHeld", assumptions.reserveHeld(), least, most);
        doubt(warnings, "taxReserve", assumptions.taxReserve(), least, most);
        doubt(warnings, "additionalAmount", assumptions.additionalAmount(), 0, most / 8);
        Vm21Terms terms = assumptions.vm21Terms();
        doubt(warnings, "deferredTaxCap", terms.deferredTaxCap(), 0, most / 8);
        terms.phaseIn().ifPresent(phaseIn -> doubt(warnings, "newReserve", phaseIn.newReserve(), least / 2, 2 * most));
        terms.smoothing().ifPresent(last -> doubt(warnings, "lastReserve", last.lastReserve(), least / 2, 2 * most));
    }

    private static void doubt(Warnings warnings, String argument, OptionalDouble value, double least, double most) {
        value.ifPresent(given -> doubt(warnings, argument, given, least, most));
    }

    private static void doubt(Warnings warnings, String argument, double value, double least, double most) {
        warnings.when(
                value < least || value > most,
                () -> "`" + argument + "` is " + amount(value) + ", outside the " + amount(least) + " to "
                        + amount(most) + " that suits a book of this size. Check the value and its unit.");
    }

    private static void doubtVm21(Warnings warnings, C3Result result, C3Assumptions assumptions) {
        Vm21Terms terms = assumptions.vm21Terms();
        warnings.when(
                        terms.taxMethod() == TaxMethod.MACRO
                                && terms.deferredTaxCap().isEmpty()
                                && result.taxAdjustment() < 0,
                        () -> "The tax reserve is below the reserve, and with no `deferredTaxCap` the whole credit of "
                                + amount(-result.taxAdjustment()) + " is taken. Set it to the non-admitted deferred tax"
                                + " asset of these contracts, which may be 0.")
                .when(
                        result.reserveHeld() < result.startingLiabilities()
                                && terms.phaseIn().isPresent(),
                        () -> "`phaseIn` takes the reserve to " + amount(result.reserveHeld()) + ", below the cash"
                                + " surrender value of " + amount(result.startingLiabilities()) + ". If the book has"
                                + " shrunk, scale down the amount that is phased in.");
    }

    static List<String> notes(C3Result result) {
        C3Assumptions assumptions = result.model().assumptions();
        List<String> notes = new ArrayList<>();
        notes.add(
                switch (assumptions.rule()) {
                    case PROPOSAL_2002 -> "The 2002 rule is a historical proposal, not today's filing instructions.";
                    case REPORT_2005 ->
                        "The 2005 rule is the Academy's report of that year, not today's filing instructions.";
                    case VM21_STYLE ->
                        "The VM-21 capital formula is known second-hand, and no figure has been checked against a"
                                + " filing.";
                });
        if (assumptions.rule() == CapitalRule.VM21_STYLE) {
            notes.addAll(StandardRun.notes(assumptions));
            notes.add("The capital is after tax. It joins C-3c in the covariance formula, or C-3a for its"
                    + " `interestRiskShare`.");
        } else {
            if (assumptions.reserveHeld().isEmpty()) {
                notes.add("With no `reserveHeld`, the reserve is taken to be the starting liabilities.");
            }
            notes.add("The capital joins C-1cs in the covariance formula.");
        }
        if (result.totals().cedes()) {
            boolean given = Stream.of(
                            assumptions.reserveHeld(), assumptions.taxReserve(), assumptions.additionalAmount())
                    .anyMatch(OptionalDouble::isPresent);
            notes.add("Figures are after reinsurance unless they say otherwise."
                    + (given ? " Those before it take the same reserves and other amounts that were given." : ""));
        }
        if (result.tailMeasure().value() > result.unhedgedTailMeasure().value()) {
            notes.add("The hedge raises the tail measure, which is "
                    + amount(result.unhedgedTailMeasure().value()) + " without it.");
        }
        result.screening().ifPresent(screening -> notes.add(screening.note(result.rule())));
        notes.addAll(result.model().scenarios().notes());
        return List.copyOf(notes);
    }
}
