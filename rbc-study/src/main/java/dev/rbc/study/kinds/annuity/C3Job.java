package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.kinds.equity.FundKeys;
import dev.rbc.study.kinds.equity.LoadedFunds;
import dev.rbc.study.result.Result;
import java.util.List;

/** Runs or traces a {@code c3} study. */
record C3Job(
        Checked<C3Assumptions> assumptions,
        boolean toRunOff,
        FundKeys funds,
        List<Checked<Product>> products,
        InForce policies)
        implements Job {
    @Override
    public Result run() {
        try (InForce.Opened book = policies.open(file())) {
            C3Assumptions basis = toRunOff ? assumptions.get().toRunOff(book.on(LocalRunner.of(1))) : assumptions.get();
            LoadedFunds loaded = funds.load(basis.months());
            C3Model model = C3Model.of(basis, loaded.scenarios());
            return C3Report.of(model.simulate(book.on(loaded.simulation().runner())));
        }
    }

    @Override
    public Result trace(TraceRequest request) {
        Book book = policies.book(file());
        C3Assumptions basis = toRunOff ? assumptions.get().toRunOff(book) : assumptions.get();
        C3Model model = C3Model.of(basis, funds.load(basis.months()).scenarios());
        int scenario = request.index(model.scenarios().scenarios());
        if (request.selector().isEmpty()) {
            return C3Trace.ofBook(model.trace(book, scenario), scenario);
        }
        Policy policy = book.policies()
                .get(request.select(
                        "policy", book.policies().stream().map(Policy::id).toList()));
        Result trace = C3Trace.ofPolicy(policy, model.trace(policy, scenario), scenario);
        return basis.vm21Terms().standardProjection().isEmpty()
                ? trace
                : StandardTraceReport.addTo(trace, model.tracePrescribed(policy, scenario));
    }

    private PolicyFile file() {
        return PolicyFile.of(Checked.all(products), funds.names())
                .withMortality(assumptions.get().mortality());
    }
}
