package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * When management gives up a line, and what that costs. It decides at a year-end, once either trigger is met, and never
 * goes back. Only {@link MultilineModel#simulateJointly} applies it. Money is in the unit of premium, before tax.
 * Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class Withdrawal extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        Double lossRatioAbove;

        int yearsRunning = 1;

        @Nullable
        Double cumulativeLossAbove;

        @Nullable
        List<Double> runOff;

        @Nullable
        List<Double> fixedExpensesLeft;

        double shutdownCost;
        double conversionCost;
    }

    private final Fields fields;

    private Withdrawal(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().between("yearsRunning", fields.yearsRunning, 1, MultilineAssumptions.MOST_YEARS)
                .present("runOff", fields.runOff)
                .between("shutdownCost", fields.shutdownCost, 0, Line.LARGEST_AMOUNT)
                .between("conversionCost", fields.conversionCost, 0, 2);
        if (fields.lossRatioAbove != null) {
            checks.inside("lossRatioAbove", fields.lossRatioAbove, 0, 10);
        } else if (fields.cumulativeLossAbove == null) {
            checks.fault("lossRatioAbove", "or cumulativeLossAbove is required, as the trigger");
        } else if (fields.yearsRunning != 1) {
            checks.fault("yearsRunning", "has no use without lossRatioAbove");
        }
        if (fields.cumulativeLossAbove != null) {
            checks.that(
                    fields.cumulativeLossAbove > 0 && Double.isFinite(fields.cumulativeLossAbove),
                    "cumulativeLossAbove",
                    "a loss above 0, or the trigger is met at the start",
                    fields.cumulativeLossAbove);
        }
        if (fields.runOff != null) {
            checkFalling(checks, "runOff", fields.runOff);
        }
        if (fields.fixedExpensesLeft != null) {
            checks.that(!fields.fixedExpensesLeft.isEmpty(), "fixedExpensesLeft", "at least one year long", "empty");
            checkFalling(checks, "fixedExpensesLeft", fields.fixedExpensesLeft);
        }
        checks.orThrow();
    }

    private static void checkFalling(Checks checks, String name, List<Double> shares) {
        for (int i = 0; i < shares.size(); i++) {
            checks.fraction(name + "[" + i + "]", shares.get(i));
            if (i > 0 && shares.get(i) > shares.get(i - 1)) {
                checks.fault(
                        name + "[" + i + "]",
                        "is the share that is left, so it cannot rise from " + Checks.show(shares.get(i - 1)) + " to "
                                + Checks.show(shares.get(i)));
            }
        }
    }

    /** Starts a rule. A trigger and the run-off are required. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The loss ratio, with unpriced shock claims, above which a year counts as bad; if that is a trigger. */
    public OptionalDouble lossRatioAbove() {
        return fields.lossRatioAbove == null ? OptionalDouble.empty() : OptionalDouble.of(fields.lossRatioAbove);
    }

    /** The number of bad years in a row that brings the decision. */
    public int yearsRunning() {
        return fields.yearsRunning;
    }

    /** The operating loss since the start that brings the decision; if that is a trigger. */
    public OptionalDouble cumulativeLossAbove() {
        return fields.cumulativeLossAbove == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(fields.cumulativeLossAbove);
    }

    /** The share of the planned business that is still in force in each year after the decision. */
    public List<Double> runOff() {
        return requireNonNull(fields.runOff);
    }

    /** The share of fixed expenses still paid in each year after the decision, if it was given. */
    public Optional<List<Double>> fixedExpensesLeft() {
        return Optional.ofNullable(fields.fixedExpensesLeft);
    }

    /** The amount charged in the year of the decision. */
    public double shutdownCost() {
        return fields.shutdownCost;
    }

    /** The cost of conversion privileges, as a share of premium in the year of the decision. */
    public double conversionCost() {
        return fields.conversionCost;
    }

    /** The share of the business in force, where 1 is the first year after the decision. */
    double inForce(int yearsAfter) {
        return yearsAfter <= runOff().size() ? runOff().get(yearsAfter - 1) : 0;
    }

    double fixedExpenseShare(int yearsAfter) {
        List<Double> left = fields.fixedExpensesLeft;
        if (left == null) {
            return inForce(yearsAfter) > 0 ? 1 : 0;
        }
        return left.get(Math.min(yearsAfter, left.size()) - 1);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** A trigger, above 0 and below 10: the year's loss ratio plus its shock loss over planned premium. */
        public Builder lossRatioAbove(double lossRatioAbove) {
            fields.lossRatioAbove = lossRatioAbove;
            return this;
        }

        /** The years in a row for which the loss ratio must be above its trigger, from 1 (the default) to 30. */
        public Builder yearsRunning(int yearsRunning) {
            fields.yearsRunning = yearsRunning;
            return this;
        }

        /** A trigger, above 0: losses less profits since the start, with the shock and without interest on surplus. */
        public Builder cumulativeLossAbove(double cumulativeLossAbove) {
            fields.cumulativeLossAbove = cumulativeLossAbove;
            return this;
        }

        /**
         * The share of planned premium, reserves and claims that is left in each year after the decision, from 0 to 1
         * and never rising. None is left once the list ends, so an empty list is an exit at once. Required.
         */
        public Builder runOff(List<Double> runOff) {
            fields.runOff = List.copyOf(runOff);
            return this;
        }

        /**
         * The share of fixed expenses left in each year after the decision, from 0 to 1 and never rising. The last
         * share stays for good. By default they are paid in full while any business is in force.
         */
        public Builder fixedExpensesLeft(List<Double> fixedExpensesLeft) {
            fields.fixedExpensesLeft = List.copyOf(fixedExpensesLeft);
            return this;
        }

        /** An amount, zero (the default) or more, that is charged in the year of the decision. */
        public Builder shutdownCost(double shutdownCost) {
            fields.shutdownCost = shutdownCost;
            return this;
        }

        /** What conversion privileges cost, from 0 (the default) to 2 times the planned premium of that year. */
        public Builder conversionCost(double conversionCost) {
            fields.conversionCost = conversionCost;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public Withdrawal build() {
            return new Withdrawal(ValueFields.copy(fields));
        }
    }
}
