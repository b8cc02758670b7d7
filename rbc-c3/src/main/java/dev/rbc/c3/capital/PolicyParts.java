package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Each policy's own deficiency in some scenarios, at a given year-end of each. Only a summary of each policy is kept,
 * so memory does not grow with policies times scenarios.
 */
final class PolicyParts implements Serializable {
    private static final long serialVersionUID = 1;
    // 32 MB of deficiencies for each thread.
    private static final int MOST_HELD = 1 << 22;

    /** Turns a policy's deficiencies, in the order of the scenarios given, into a fixed number of figures. */
    interface Summary extends Serializable {
        int figures();

        /** A function for one thread. */
        BiFunction<Policy, double[], double[]> open();
    }

    /** One policy, with the figures of its summary. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
    record Part(String id, String product, double cashValue, double[] figures) implements Serializable {}

    private final C3Model model;
    private final int[] years;
    private final Summary summary;

    private PolicyParts(C3Model model, int[] years, Summary summary) {
        this.model = model;
        this.years = years.clone();
        this.summary = summary;
    }

    /**
     * A part for each policy, in the book's order or, for a book in parts, by id.
     *
     * @param years for each of the scenarios, where 0 is the valuation date
     */
    static List<Part> of(C3Result result, int[] scenarios, int[] years, Summary summary) {
        PolicyParts work = new PolicyParts(result.model().onScenarios(scenarios), years, summary);
        List<Part> parts = result.book().reduce(work::parts, (left, right) -> {
            List<Part> both = new ArrayList<>(left);
            both.addAll(right);
            return both;
        });
        return result.book().isWhole()
                ? parts
                : parts.stream().sorted(Comparator.comparing(Part::id)).toList();
    }

    private List<Part> parts(Book part, Runner runner) {
        List<Policy> policies = part.policies();
        if (policies.isEmpty()) {
            return List.of();
        }
        Outcomes outcomes = runner.run(new ByPolicy(this, policies), new ScenarioRange(0, policies.size()));
        return IntStream.range(0, policies.size())
                .mapToObj(index -> {
                    Policy policy = policies.get(index);
                    double[] figures = new double[summary.figures()];
                    Arrays.setAll(figures, figure -> outcomes.get(figure, index));
                    return new Part(
                            policy.id(),
                            policy.product().name(),
                            policy.count() * policy.cashSurrenderValue(),
                            figures);
                })
                .toList();
    }

    /** To share them among its threads, the runner is given policies where it expects scenarios. */
    private record ByPolicy(PolicyParts work, List<Policy> policies) implements ScenarioModel {
        @Override
        public int columns() {
            return work.summary.figures();
        }

        @Override
        public int largestBlock() {
            return Math.max(1, Math.min(MOST_HELD / work.years.length, 4096));
        }

        @Override
        public BlockKernel newKernel(int capacity) {
            return work.kernel(policies, capacity);
        }
    }

    private BlockKernel kernel(List<Policy> policies, int capacity) {
        List<ScenarioRange> ranges = model.range().split((years.length - 1) / Projector.LARGEST_BLOCK + 1);
        Market market = Market.of(model, (int) ranges.get(0).count());
        Projector projector = new Projector(model.assumptions(), market);
        BiFunction<Policy, double[], double[]> summarise = summary.open();
        double[][] deficiencies = new double[capacity][years.length];
        double[][] byYear = new double[model.assumptions().months() / 12]
                [(int) ranges.get(0).count()];
        return block -> {
            List<Policy> members = policies.subList((int) block.first(), (int) block.first() + block.size());
            for (ScenarioRange range : ranges) {
                int first = (int) range.first();
                market.load(first, (int) range.count());
                for (int member = 0; member < members.size(); member++) {
                    projector.projectAlone(members.get(member), byYear);
                    for (int i = 0; i < range.count(); i++) {
                        deficiencies[member][first + i] = years[first + i] == 0 ? 0 : byYear[years[first + i] - 1][i];
                    }
                    block.reportProgress((first + range.count() * (member + 1.0) / members.size()) / years.length);
                }
            }
            for (int member = 0; member < members.size(); member++) {
                double[] figures = summarise.apply(members.get(member), deficiencies[member]);
                for (int figure = 0; figure < figures.length; figure++) {
                    block.outcomes(figure)[member] = figures[figure];
                }
            }
        };
    }
}
