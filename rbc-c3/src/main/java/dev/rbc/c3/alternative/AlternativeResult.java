package dev.rbc.c3.alternative;

import dev.rbc.checks.Warnings;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A book under the whole factor method. Amounts are in currency. None has an interval: the grid's factors are
 * prescribed, and come with no standard errors. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class AlternativeResult {
    private final AlternativeAssumptions assumptions;
    private final AcademyGrid grid;
    private final List<AlternativeCharge> policies;

    AlternativeResult(AlternativeAssumptions assumptions, AcademyGrid grid, List<AlternativeCharge> policies) {
        this.assumptions = assumptions;
        this.grid = grid;
        this.policies = policies;
    }

    /** Each policy's factors and components, in the book's order. */
    public List<AlternativeCharge> policies() {
        return policies;
    }

    /** The book's cash surrender value. */
    public double cashSurrenderValue() {
        return sum(charge -> charge.policy().count() * charge.policy().cashSurrenderValue());
    }

    /** The sum of component GC. */
    public double guaranteedCost() {
        return sum(AlternativeCharge::guaranteedCost);
    }

    /** The sum of component CA, each policy's times its scaling factor. */
    public double chargeAmortisation() {
        return sum(charge -> charge.scaling() * charge.chargeAmortisation());
    }

    /** The sum of component FE, each policy's times its scaling factor. */
    public double fixedExpenses() {
        return sum(charge -> charge.scaling() * charge.fixedExpenses());
    }

    /** The sum of the three components, before any floor. It may be below zero. */
    public double amount() {
        return sum(AlternativeCharge::amount);
    }

    /**
     * The cash surrender value plus {@link #amount()}. For capital that is the total asset requirement. For the reserve
     * it is held at no less than the cash surrender value and the reserve floor.
     */
    public double requirement() {
        double cashValue = cashSurrenderValue();
        return assumptions.basis() == AlternativeBasis.CAPITAL
                ? cashValue + amount()
                : Math.max(
                        cashValue + Math.max(amount(), 0),
                        assumptions.reserveFloor().orElse(0));
    }

    /** Reasons to doubt the figures, the assumptions' among them. */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect().addAll(assumptions.warnings());
        policies.stream()
                .map(charge -> charge.policy().product())
                .distinct()
                .forEach(product -> warnings.within("Product " + product.name(), AlternativeMethod.warnings(product)));
        String advice = " Their cost is likely too low: test it by projecting them.";
        held(warnings, place -> above(place, Axis.AGE), "age is above its last of 80", advice);
        held(warnings, place -> below(place, Axis.RATIO), "account is under a quarter of the guarantee", advice);
        assumptions
                .reserveFloor()
                .ifPresent(floor -> warnings.when(
                        floor > 2 * cashSurrenderValue() || (floor > 0 && floor < cashSurrenderValue() / 2),
                        () -> "`reserveFloor` is " + Warnings.amount(floor) + ", far from the cash surrender value of "
                                + Warnings.amount(cashSurrenderValue())
                                + ". It is the whole reserve: check its unit."));
        return warnings.when(
                        assumptions.basis() == AlternativeBasis.RESERVE
                                && assumptions.reserveFloor().isEmpty(),
                        () -> "`reserveFloor` is left out, so the reserve may be below that of Actuarial Guideline 33,"
                                + " which VM-21 does not allow. Give that reserve, or 0.")
                .list();
    }

    /** What is worth knowing and needs no action. */
    public List<String> notes() {
        Warnings notes = Warnings.collect().addAll(grid.notes());
        held(notes, place -> below(place, Axis.AGE), "age is below its first of 35", "");
        held(
                notes,
                place -> below(place, Axis.DURATION) || above(place, Axis.DURATION),
                "duration is outside 0.5 to 12.5 years",
                "");
        held(notes, place -> above(place, Axis.RATIO), "account is over twice the guarantee", "");
        return notes.list();
    }

    private static boolean above(GridPlace place, Axis axis) {
        return place.along(axis) > axis.last();
    }

    private static boolean below(GridPlace place, Axis axis) {
        return place.along(axis) < axis.first();
    }

    private void held(Warnings sentences, Predicate<GridPlace> beyond, String why, String advice) {
        List<AlternativeCharge> found =
                policies.stream().filter(charge -> beyond.test(charge.place())).toList();
        sentences.when(
                !found.isEmpty(),
                () -> "The grid's edge stands in for " + Warnings.amount(found.size()) + " of the policies, such as "
                        + found.get(0).policy().id() + ", whose " + why + "." + advice);
    }

    private double sum(ToDoubleFunction<AlternativeCharge> figure) {
        return policies.stream().mapToDouble(figure).sum();
    }
}
