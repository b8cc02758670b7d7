package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.kinds.equity.FundKeys;
import dev.rbc.study.kinds.equity.LoadedFunds;
import dev.rbc.study.result.Result;
import java.util.List;

/** Runs or traces a {@code c3} study. */
record C3Job(Checked<C3Assumptions> assumptions, FundKeys funds, List<Checked<Product>> products, InForce policies)
        implements Job {
    @Override
    public Result run() {
        LoadedFunds loaded = funds.load(assumptions.get().months());
        C3Model model = C3Model.of(assumptions.get(), loaded.scenarios());
        InForce.Projected projected = policies.project(
                file(),
                model,
                loaded.simulation().runner(),
                cutShortBy(assumptions.get().months()));
        Result result = C3Report.of(assumptions.get(), projected.result());
        loaded.calibrationWarnings().forEach(result::warn);
        warnIfCutShort(result, projected.matches());
        return result;
    }

    @Override
    public Result trace(TraceRequest request) {
        C3Model model = C3Model.of(
                assumptions.get(), funds.load(assumptions.get().months()).scenarios());
        int scenario = request.index(model.scenarios().scenarios());
        Book book = policies.book(file());
        if (request.selector().isEmpty()) {
            return C3Trace.ofBook(model.trace(book, scenario), scenario);
        }
        Policy policy = book.policies()
                .get(request.select(
                        "policy", book.policies().stream().map(Policy::id).toList()));
        return C3Trace.ofPolicy(policy, model.trace(policy, scenario), scenario);
    }

    private PolicyFile file() {
        return PolicyFile.of(Checked.all(products), funds.names())
                .withMortality(assumptions.get().mortality());
    }

    private static InForce.Condition cutShortBy(int months) {
        return policy -> policy.product()
                .accumulationBenefit()
                .filter(benefit -> 12 * benefit.termYears() - policy.durationMonths() > months)
                .isPresent();
    }

    /** A top-up that falls after the last month would otherwise be left out without a word. */
    private static void warnIfCutShort(Result result, long missed) {
        if (missed > 0) {
            result.warn("The projection ends before the accumulation benefit of " + missed
                    + " of the policies falls due, so its cost is left out.");
        }
    }
}
