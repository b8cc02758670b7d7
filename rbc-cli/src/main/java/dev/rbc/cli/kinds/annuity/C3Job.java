package dev.rbc.cli.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.cli.kinds.Job;
import dev.rbc.cli.kinds.TraceRequest;
import dev.rbc.cli.kinds.equity.FundKeys;
import dev.rbc.cli.kinds.equity.LoadedFunds;
import dev.rbc.cli.result.Result;
import dev.rbc.cli.study.Checked;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import java.util.List;

/** Runs or traces a {@code c3} study. */
record C3Job(
        Checked<C3Assumptions> assumptions,
        FundKeys funds,
        List<Checked<Product>> products,
        Checked<TableSource> policies)
        implements Job {
    @Override
    public Result run() {
        LoadedFunds loaded = funds.load(assumptions.get().months());
        C3Model model = C3Model.of(assumptions.get(), loaded.scenarios());
        Book book = book();
        Result result = C3Report.of(
                assumptions.get(), model.simulate(book, loaded.simulation().runner()));
        loaded.calibrationWarnings().forEach(result::warn);
        warnIfCutShort(result, book);
        return result;
    }

    @Override
    public Result trace(TraceRequest request) {
        C3Model model = C3Model.of(
                assumptions.get(), funds.load(assumptions.get().months()).scenarios());
        int scenario = request.index(model.scenarios().scenarios());
        Book book = book();
        if (request.selector().isEmpty()) {
            return C3Trace.ofBook(model.trace(book, scenario), scenario);
        }
        Policy policy = book.policies()
                .get(request.select(
                        "policy", book.policies().stream().map(Policy::id).toList()));
        return C3Trace.ofPolicy(policy, model.trace(policy, scenario), scenario);
    }

    private Book book() {
        return Book.of(PolicyFile.of(Checked.all(products), funds.names())
                .withMortality(assumptions.get().mortality())
                .read(policies.get()));
    }

    /** A top-up that falls after the last month would otherwise be left out without a word. */
    private void warnIfCutShort(Result result, Book book) {
        int months = assumptions.get().months();
        long missed = book.policies().stream()
                .filter(policy -> policy.product()
                        .accumulationBenefit()
                        .filter(benefit -> 12 * benefit.termYears() - policy.durationMonths() > months)
                        .isPresent())
                .count();
        if (missed > 0) {
            result.warn("The projection ends before the accumulation benefit of " + missed
                    + " of the policies falls due, so its cost is left out.");
        }
    }
}
