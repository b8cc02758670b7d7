package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Policy;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.Statistic;
import dev.rbc.measures.Tail;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Splits a result among its policies as it is split among its products. */
final class PolicyShares implements PolicyParts.Summary {
    private static final long serialVersionUID = 1;

    private record Share(PolicyParts.Part part) implements PolicyShare {
        @Override
        public String id() {
            return part.id();
        }

        @Override
        public String product() {
            return part.product();
        }

        @Override
        public double cashSurrenderValue() {
            return part.cashValue();
        }

        @Override
        public Estimate deficiency() {
            return estimate(0);
        }

        @Override
        public Estimate capital() {
            return estimate(4);
        }

        private Estimate estimate(int first) {
            double[] figures = part.figures();
            return new Estimate(figures[first], figures[first + 1], figures[first + 2], figures[first + 3]);
        }

        @Override
        public String toString() {
            return "PolicyShare[" + id() + ", capital=" + capital() + "]";
        }
    }

    private final Tail tail;
    private final int[] scenarios;
    private final CapitalSplit split;
    private final Map<String, Double> evenShares = new TreeMap<>();

    private PolicyShares(C3Result result) {
        tail = result.deficiencies().tail(result.level());
        scenarios = IntStream.range(0, tail.size()).map(tail::scenario).sorted().toArray();
        split = result.split();
        Map<String, ControlTotals> products = result.totals().byProduct();
        products.forEach((name, totals) -> evenShares.put(name, 1.0 / products.size() / totals.rows()));
    }

    static List<PolicyShare> of(C3Result result) {
        PolicyShares summary = new PolicyShares(result);
        int[] years = Arrays.stream(summary.scenarios).map(result::worstYear).toArray();
        return PolicyParts.of(result, summary.scenarios, years, summary).stream()
                .<PolicyShare>map(Share::new)
                .toList();
    }

    @Override
    public int figures() {
        return 8;
    }

    @Override
    public BiFunction<Policy, double[], double[]> open() {
        return (policy, deficiencies) -> {
            Statistic part = tail.modifiedMean(scenario -> deficiencies[Arrays.binarySearch(scenarios, scenario)]);
            Estimate own = part.estimate();
            Estimate capital = split.of(
                    part,
                    policy.count() * policy.cashSurrenderValue(),
                    evenShares.getOrDefault(policy.product().name(), 0.0));
            return new double[] {
                own.value(), own.standardError(), own.low(), own.high(),
                capital.value(), capital.standardError(), capital.low(), capital.high()
            };
        };
    }
}
