package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.BookRunner;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Precision;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.Stress;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.kinds.equity.FundKeys;
import dev.rbc.study.kinds.equity.LoadedFunds;
import dev.rbc.study.result.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs or traces a {@code c3} study. */
record C3Job(C3Case base, FundKeys funds, InForce policies, RunKeys asked) implements Job {
    @Override
    public Result run() {
        requireEquityShares();
        try (InForce.Opened opened = policies.open(file(base))) {
            C3Assumptions basis = basis(base, opened);
            LoadedFunds loaded = funds.load(basis.months());
            C3Result capital =
                    simulate(basis, loaded, opened.on(loaded.simulation().runner()));
            Result result = C3Report.of(capital);
            ChangesReport changes = new ChangesReport(result, capital);
            changes.addBeforeReinsurance();
            Simulation used =
                    loaded.simulation().withScenarios(capital.deficiencies().size());
            changes.addCases(asked.cases(), each -> {
                C3Result changed = ofCase(each, opened, used);
                changed.warnings().stream()
                        .filter(warning -> !capital.warnings().contains(warning))
                        .forEach(warning -> result.warn(each.name() + ": " + warning));
                List<Product> products =
                        each.products().isEmpty() ? capital.totals().productTerms() : Checked.all(each.products());
                each.stress()
                        .ifPresent(
                                stress -> result.warnAll(complete(stress.get()).warnings(products)));
                return changed;
            });
            changes.addSensitivities(asked.sensitivities(), trial -> {
                Stress stress = complete(trial.stress());
                result.warnAll(stress.warnings(capital.totals().productTerms()));
                return stress.applyTo(capital);
            });
            asked.review().addTo(result, capital);
            return result;
        }
    }

    private static C3Assumptions basis(C3Case each, InForce.Opened book) {
        C3Assumptions given = each.assumptions().get();
        return each.toRunOff() ? given.toRunOff(book.on(LocalRunner.of(1))) : given;
    }

    private C3Result simulate(C3Assumptions basis, LoadedFunds loaded, BookRunner book) {
        if (asked.precision().isEmpty()) {
            return C3Model.of(basis, loaded.scenarios()).simulate(book);
        }
        C3Precision precision = asked.precision().get().get();
        Simulation all = loaded.simulation();
        long first = Math.min(all.scenarios(), Math.min(C3Kind.DEFAULT_SCENARIOS, precision.maxScenarios()));
        return precision.simulate(basis, loaded.funds(), asked.scenariosGiven() ? all : all.withScenarios(first), book);
    }

    /** What a row means can depend on its product, so a case that changes the products reads the file again. */
    private C3Result ofCase(C3Case each, InForce.Opened shared, Simulation used) {
        try {
            if (each.products().isEmpty()) {
                return value(each, shared, used);
            }
            try (InForce.Opened own = policies.open(file(each))) {
                return value(each, own, used);
            }
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(fault.subject(), fault.problem() + ", in the case " + each.name()))
                    .toList());
        }
    }

    private C3Result value(C3Case each, InForce.Opened opened, Simulation used) {
        C3Assumptions basis = basis(each, opened);
        C3Model model = C3Model.of(basis, funds.load(basis.months()).funds().scenarios(used, basis.months()));
        BookRunner book = opened.on(used.runner());
        return each.stress()
                .map(stress -> complete(stress.get()).simulate(model, book))
                .orElseGet(() -> model.simulate(book));
    }

    /** Before the first valuation, which may take long. */
    private void requireEquityShares() {
        Stream.concat(
                        asked.sensitivities().stream().map(StressKeys.Trial::stress),
                        asked.cases().stream()
                                .flatMap(each -> each.stress().stream())
                                .map(Checked::get))
                .forEach(stress -> complete(stress).requireEquityShares(funds.names()));
    }

    private Stress complete(Stress stress) {
        Map<String, Double> shares = new HashMap<>(funds.funds().equityShares());
        shares.putAll(asked.equityShares());
        return stress.toBuilder().equityShares(shares).build();
    }

    @Override
    public Result trace(TraceRequest request) {
        Book book = policies.book(file(base));
        C3Assumptions basis = base.toRunOff()
                ? base.assumptions().get().toRunOff(book)
                : base.assumptions().get();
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

    private PolicyFile file(C3Case each) {
        return PolicyFile.of(Checked.all(each.products()), funds.names())
                .withMortality(each.assumptions().get().mortality());
    }
}
