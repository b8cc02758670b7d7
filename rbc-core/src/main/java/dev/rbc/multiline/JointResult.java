package dev.rbc.multiline;

import com.google.common.base.Suppliers;
import dev.rbc.measures.Estimate;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.ruin.RuinEstimates;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A simulation of ordinary results, the shock and withdrawals together. Surplus is the company's, in the unit of
 * premium, and allows for any limit on tax refunds: compare it with {@link CompanySurplus#aggregate()}. Immutable and
 * thread-safe.
 *
 * @since 0.2
 */
public final class JointResult implements RuinEstimates {
    private final MultilineAssumptions assumptions;
    private final Recursion recursion;
    private final RuinCurve curve;
    private final Supplier<RuinCurve> staying;

    JointResult(MultilineAssumptions assumptions, Recursion recursion, Simulation simulation) {
        this.assumptions = assumptions;
        this.recursion = recursion;
        curve = RuinCurve.simulate(recursion, simulation);
        staying = Suppliers.memoize(() ->
                assumptions.hasWithdrawal() ? RuinCurve.simulate(recursion.withoutWithdrawal(), simulation) : curve);
    }

    @Override
    public List<Estimate> ruinProbabilities(List<Double> startingSurpluses) {
        return curve.ruinProbabilities(startingSurpluses);
    }

    @Override
    public Estimate requiredSurplus(double ruinProbability) {
        return curve.requiredSurplus(ruinProbability);
    }

    /**
     * The required surplus if every loss brought a tax refund, which is the basis of {@link SurplusParts#ordinary()}.
     *
     * @param ruinProbability above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if the run has too few scenarios to bound the surplus
     */
    public Estimate withFullRefund(double ruinProbability) {
        Estimate limited = requiredSurplus(ruinProbability);
        RefundLimit limit = RefundLimit.of(assumptions);
        double low = limit.withFullRefund(limited.low());
        double high = limit.withFullRefund(limited.high());
        double slope = high > low ? (high - low) / (limited.high() - limited.low()) : 1;
        return new Estimate(limit.withFullRefund(limited.value()), slope * limited.standardError(), low, high);
    }

    /**
     * Required surplus, less that of a company that never withdraws; below zero where withdrawal helps. The first call
     * runs the scenarios again, on the same random numbers.
     *
     * @param ruinProbability above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if the run has too few scenarios to bound the surplus
     */
    public Estimate effectOfWithdrawal(double ruinProbability) {
        return curve.requiredSurplusOver(staying.get(), ruinProbability);
    }

    /**
     * The probability that each line with a rule is given up, within the horizon or before the shock ends, by its name
     * and in order. Each call runs the scenarios again, with plain sampling.
     */
    public Map<String, Estimate> withdrawalProbabilities() {
        if (!assumptions.hasWithdrawal()) {
            return Map.of();
        }
        Simulation plain = curve.simulation().withSampling(Sampling.PLAIN);
        List<Long> counts = plain.runner().countPositive(recursion.withdrawals(plain), plain.range());
        Map<String, Estimate> byLine = new LinkedHashMap<>();
        for (int i = 0; i < counts.size(); i++) {
            Line line = assumptions.lines().get(i);
            if (line.withdrawal().isPresent()) {
                byLine.put(line.name(), Estimate.ofProportion(counts.get(i), plain.scenarios()));
            }
        }
        return Collections.unmodifiableMap(byLine);
    }

    /** Assumptions outside their usual range, a trigger that is met at the start, and a shock too steep to extend. */
    public List<String> warnings() {
        return JointChecks.warnings(assumptions);
    }

    /** The run itself: its size, and each scenario's least surplus and weight. */
    public RuinCurve curve() {
        return curve;
    }

    /**
     * Replays one of the run's scenarios. Its rows refund tax on every loss, so where refunds are limited it starts from
     * the smaller surplus that is then as safe.
     *
     * @param scenario its index, from 0
     * @param startingSurplus the company's, zero or more
     * @throws dev.rbc.faults.InvalidInputException if either is out of range
     */
    public MultilineTrace trace(long scenario, double startingSurplus) {
        return recursion.trace(curve.simulation(), curve::sampler, scenario, startingSurplus);
    }
}
