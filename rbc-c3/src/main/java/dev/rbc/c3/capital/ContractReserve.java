package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.standard.ReserveAllocation;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.Tail;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * One policy's part of VM-21's aggregate reserve, in currency and for all the policies that its row stands for.
 * Immutable and thread-safe.
 *
 * @param id the policy's id
 * @param product the name of its product
 * @param cashSurrenderValue at the valuation date
 * @param riskMeasure that plus its mean deficiency over the scenarios of CTE 70, each at the whole book's worst year
 * @param reserve its share by {@link ReserveAllocation}; the interval is the aggregate reserve's, at that share
 * @since 0.2
 */
public record ContractReserve(
        String id, String product, double cashSurrenderValue, double riskMeasure, Estimate reserve) {
    /**
     * Allocates a result's aggregate reserve, before any phase-in, by projecting the scenarios of CTE 70 again.
     *
     * @return in the book's order, or by id for a book on a cluster
     * @throws dev.rbc.faults.InvalidInputException unless the result is under VM-21
     * @throws IllegalStateException for a result from {@link C3Model#finish}, or if its book has been closed
     */
    public static List<ContractReserve> of(C3Result result) {
        check().that(result.vm21().isPresent(), "result", "under VM-21", result).orThrow();
        Tail tail = result.deficiencies().tail(Vm21Result.RESERVE_LEVEL);
        int[] scenarios =
                IntStream.range(0, tail.size()).map(tail::scenario).sorted().toArray();
        int[] years = Arrays.stream(scenarios).map(result::worstYear).toArray();
        List<PolicyParts.Part> parts = PolicyParts.of(result, scenarios, years, new TailMean(tail, scenarios));
        double[] cashValues =
                parts.stream().mapToDouble(PolicyParts.Part::cashValue).toArray();
        double[] risks = parts.stream()
                .mapToDouble(part -> part.cashValue() + part.figures()[0])
                .toArray();
        Estimate aggregate = result.vm21().orElseThrow().aggregateReserve();
        Estimate excess = aggregate.plus(-result.startingLiabilities());
        // Any positive excess gives the shares, which are needed even if the reserve has none.
        double trial = result.startingLiabilities() + 1;
        double[] withTrial = ReserveAllocation.of(result.startingLiabilities() + trial, cashValues, risks);
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new ContractReserve(
                        parts.get(i).id(),
                        parts.get(i).product(),
                        cashValues[i],
                        risks[i],
                        excess.times((withTrial[i] - cashValues[i]) / trial).plus(cashValues[i])))
                .toList();
    }

    private static final class TailMean implements PolicyParts.Summary {
        private static final long serialVersionUID = 1;

        private final double[] weights;

        TailMean(Tail tail, int[] scenarios) {
            weights = new double[scenarios.length];
            for (int rank = 0; rank < tail.size(); rank++) {
                weights[Arrays.binarySearch(scenarios, tail.scenario(rank))] = tail.weight(rank);
            }
        }

        @Override
        public int figures() {
            return 1;
        }

        @Override
        public BiFunction<Policy, double[], double[]> open() {
            return (policy, deficiencies) -> new double[] {
                IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * deficiencies[i])
                        .sum()
            };
        }
    }
}
