package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.factors.BookCharge;
import dev.rbc.c3.factors.FactorAssumptions;
import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.c3.factors.FactorModel;
import dev.rbc.c3.factors.GridPoint;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.factors.FactorGridFile;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** {@code c3-factors}: builds or reads a grid of death benefit factors, and applies it to a book. */
final class FactorsKind implements StudyKind {
    private record Application(InForce policies, List<Checked<Product>> products, OptionalDouble scaling) {}

    @Override
    public String name() {
        return "c3-factors";
    }

    @Override
    public String summary() {
        return "Death benefit factors on a grid, and a book's charge by them";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "c3-factors.yaml");
    }

    @Override
    public Job read(Section study) {
        if (study.has("academy_grid")) {
            return AlternativeKeys.read(study);
        }
        Optional<Checked<TableSource>> saved = study.optional("grid_file").map(Value::table);
        Optional<GridKeys> keys = saved.isPresent() ? Optional.empty() : Optional.of(GridKeys.read(study));
        Optional<Application> application = study.optional("policies").map(policies -> application(study));
        if (application.isEmpty()) {
            Doubts.refuse(study, "without policies", "products", "scaling");
        }
        return new Job() {
            @Override
            public Result run() {
                // The book is read first, so that a fault in it is told before the long work.
                Optional<Book> book = application.map(FactorsKind::book);
                GridKeys.Built built = keys.map(GridKeys::build)
                        .orElseGet(() -> new GridKeys.Built(
                                FactorGridFile.read(saved.orElseThrow().get()), List.of()));
                Result result = new Result("C-3 Phase II death benefit factors");
                FactorGrid grid = built.grid();
                Optional<BookCharge> charged = book.map(policies ->
                        charge(grid, policies, application.orElseThrow().scaling()));
                charged.ifPresent(charges -> FactorsReport.addCharges(result, charges));
                FactorsReport.addGrid(result, grid);
                result.warnAll(built.warnings())
                        .warnAll(GridKeys.withKeys(
                                charged.map(BookCharge::warnings).orElse(grid.warnings())));
                charged.map(BookCharge::notes).orElse(grid.notes()).forEach(result::note);
                return result;
            }

            @Override
            public Result trace(TraceRequest request) {
                return traceNode(
                        keys.orElseThrow(() -> new InvalidInputException(
                                "rbc trace", "needs a study that builds its grid, and this one reads it")),
                        request);
            }
        };
    }

    private static Application application(Section study) {
        Section shared = study.sectionOrEmpty("product");
        List<Checked<Product>> products = new ArrayList<>();
        study.namedSections("products").forEach((name, own) -> {
            // Where the grid is built here, its product's terms are the only ones that the factors fit.
            Section terms = study.has("grid_file") ? own.over(shared) : shared;
            Product.Builder product = ProductKeys.behaviour(name, terms)
                    .charges(own.rate("charges"))
                    .revenue(own.rate("revenue"));
            products.add(own.over(shared).build(product::build));
        });
        double scaling = study.rate("scaling", 1);
        if (scaling < 0 || scaling > 1) {
            study.get("scaling").modelFault("must be from 0 to 1, but was " + Checks.show(scaling));
        }
        return new Application(
                PolicyKeys.inFile(study),
                products,
                study.has("scaling") ? OptionalDouble.of(scaling) : OptionalDouble.empty());
    }

    private static BookCharge charge(FactorGrid grid, Book book, OptionalDouble scaling) {
        return scaling.isPresent() ? grid.charges(book, scaling.getAsDouble()) : grid.charges(book);
    }

    private static Book book(Application application) {
        return application.policies().book(PolicyFile.of(Checked.all(application.products()), List.of(GridKeys.FUND)));
    }

    private static Result traceNode(GridKeys keys, TraceRequest request) {
        FactorAssumptions assumptions = keys.assumptions().get();
        FundScenarios scenarios = keys.fund().load(assumptions.months()).scenarios();
        List<GridPoint> points = keys.axes().get().points();
        List<String> numbers = IntStream.rangeClosed(1, points.size())
                .mapToObj(Integer::toString)
                .toList();
        int node = request.select("case", numbers);
        Policy policy = FactorModel.of(assumptions, scenarios).policyAt(points.get(node)).toBuilder()
                .id("node " + (node + 1))
                .build();
        C3Assumptions projection = C3Assumptions.builder()
                .mortality(assumptions.mortality())
                .months(assumptions.months())
                .interestRate(0)
                .taxRate(0)
                .build();
        int scenario = request.index(scenarios.scenarios());
        return C3Trace.ofPolicy(policy, C3Model.of(projection, scenarios).trace(policy, scenario), scenario)
                .note("The guarantee starts at 1. The margin is not shown: it is earned on the account.");
    }
}
