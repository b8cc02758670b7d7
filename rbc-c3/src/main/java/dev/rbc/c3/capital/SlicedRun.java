package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Projects many policies over few scenarios. Sharing the scenarios among threads would leave each with short rows, so
 * the policies are shared too: what a runner takes for a scenario is here one slice of the book over one block. The
 * slices do not depend on the runner, and nor does the order in which they are added.
 */
record SlicedRun(C3Model model, List<String> products, List<Book> slices, List<ScenarioRange> blocks)
        implements ScenarioModel {
    private static final int MOST_TASKS = 64;
    private static final int FEWEST_POLICIES = 100;
    private static final long MOST_BYTES = 64 << 20;

    static PartialProjection project(C3Model model, Book part, ScenarioRange range, Runner runner) {
        List<String> products = part.products().stream().map(Product::name).toList();
        List<ScenarioRange> blocks = range.split((int) ((range.count() - 1) / Projector.LARGEST_BLOCK + 1));
        long bytes = Double.BYTES * range.count() * ProjectionRun.rows(model.assumptions(), products.size());
        int slices = (int) Math.min(
                Math.min(MOST_TASKS / blocks.size(), MOST_BYTES / bytes),
                part.policies().size() / FEWEST_POLICIES);
        if (slices < 2) {
            return new ProjectionRun(model, part).on(runner, range);
        }
        SlicedRun run = new SlicedRun(model, products, deal(part.policies(), slices), blocks);
        Outcomes outcomes = runner.run(run, new ScenarioRange(0, (long) slices * blocks.size()));
        PartialProjection sum = run.empty(range, part.policies().size());
        run.addUp(outcomes, sum.rows());
        return sum;
    }

    private static List<Book> deal(List<Policy> policies, int slices) {
        return IntStream.range(0, slices)
                .mapToObj(slice -> Book.of(IntStream.iterate(slice, i -> i < policies.size(), i -> i + slices)
                        .mapToObj(policies::get)
                        .toList()))
                .toList();
    }

    private PartialProjection empty(ScenarioRange range, long policies) {
        C3Assumptions assumptions = model.assumptions();
        return new PartialProjection(
                range, policies, products, Projector.totals(assumptions), assumptions.months() / 12);
    }

    private void addUp(Outcomes outcomes, List<double[]> rows) {
        for (int block = 0; block < blocks.size(); block++) {
            int offset = (int) (blocks.get(block).first() - blocks.get(0).first());
            for (int row = 0; row < rows.size(); row++) {
                for (int i = 0; i < blocks.get(block).count(); i++) {
                    for (int slice = 0; slice < slices.size(); slice++) {
                        rows.get(row)[offset + i] +=
                                outcomes.get(row * width() + i, (long) block * slices.size() + slice);
                    }
                }
            }
        }
    }

    /** The first block is the longest. */
    private int width() {
        return (int) blocks.get(0).count();
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        // A thread's tasks mostly share their block, which the market then keeps.
        Projector projector = new Projector(model.assumptions(), Market.of(model, width()));
        return task -> {
            ScenarioRange block = blocks.get((int) (task.first() / slices.size()));
            Book slice = slices.get((int) (task.first() % slices.size()));
            List<double[]> rows = empty(block, 0)
                    .plus(projector.project(slice, block, task::reportProgress))
                    .rows();
            for (int row = 0; row < rows.size(); row++) {
                for (int i = 0; i < block.count(); i++) {
                    task.outcomes(row * width() + i)[0] = rows.get(row)[i];
                }
            }
        };
    }

    @Override
    public int columns() {
        return width() * ProjectionRun.rows(model.assumptions(), products.size());
    }

    @Override
    public int largestBlock() {
        return 1;
    }
}
