package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.alternative.AlternativeAssumptions;
import dev.rbc.c3.alternative.AlternativeBasis;
import dev.rbc.c3.alternative.AlternativeMethod;
import dev.rbc.c3.alternative.AlternativeTerms;
import dev.rbc.c3.alternative.FundClass;
import dev.rbc.c3.alternative.GuaranteeForm;
import dev.rbc.c3.alternative.Interpolation;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.factors.AcademyGridFile;
import dev.rbc.io.mortality.MortalityFile;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.result.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code c3-factors} study with {@code academy_grid}: the whole factor method. */
record AlternativeKeys(
        Checked<TableSource> grid,
        InForce policies,
        List<Checked<Product>> products,
        List<String> funds,
        Checked<AlternativeAssumptions> assumptions)
        implements Job {

    static AlternativeKeys read(Section study) {
        Checked<TableSource> grid = study.get("academy_grid").table();
        Map<String, FundClass> funds = new LinkedHashMap<>();
        study.section("fund_classes")
                .entries()
                .forEach((fund, value) -> funds.put(fund, value.choice(FundClass.class)));
        List<Checked<Product>> products = new ArrayList<>();
        Map<String, AlternativeTerms> terms = new LinkedHashMap<>();
        study.namedSections("products").forEach((name, keys) -> {
            // Left out, they would be zero, and the policy would take the wrong node and no margin.
            List.of("charges", "revenue").forEach(keys::get);
            products.add(ProductKeys.read(name, keys));
            terms(keys).ifValid(found -> terms.put(name, found));
        });
        AlternativeAssumptions.Builder builder = AlternativeAssumptions.builder()
                .basis(study.choice("basis", AlternativeBasis.class))
                .interpolation(study.choice("interpolation", Interpolation.FULL))
                .fundClasses(funds)
                .products(terms);
        study.optional("guaranteed_rate").ifPresent(rate -> builder.guaranteedRate(rate.rate()));
        study.optional("reserve_floor").ifPresent(floor -> builder.reserveFloor(floor.number()));
        var mortality = study.optional("mortality").map(unused -> MortalityKeys.read(study));
        var table = study.optional("grid_mortality").map(value -> value.table());
        Checked<AlternativeAssumptions> assumptions = study.build(() -> {
            mortality.ifPresent(own -> builder.mortality(own.get()));
            table.ifPresent(source -> builder.gridMortality(MortalityFile.readTable(source.get(), Sex.MALE)));
            return builder.build();
        });
        return new AlternativeKeys(grid, PolicyKeys.inFile(study), products, List.copyOf(funds.keySet()), assumptions);
    }

    private static Checked<AlternativeTerms> terms(Section keys) {
        AlternativeTerms usual = AlternativeTerms.builder().build();
        AlternativeTerms.Builder terms = usual.toBuilder()
                .fixedFee(keys.number("fixed_fee", usual.fixedFee()))
                .costMultiplier(keys.rate("cost_multiplier", usual.costMultiplier()))
                .marginMultiplier(keys.rate("margin_multiplier", usual.marginMultiplier()));
        keys.optional("form").ifPresent(form -> terms.form(form.choice(GuaranteeForm.class)));
        keys.optional("fund_class").ifPresent(fundClass -> terms.fundClass(fundClass.choice(FundClass.class)));
        return keys.build(terms::build);
    }

    @Override
    public Result run() {
        Book book = policies.book(PolicyFile.of(Checked.all(products), funds));
        AlternativeMethod method = AlternativeMethod.of(assumptions.get(), AcademyGridFile.read(grid.get()));
        return AlternativeReport.of(assumptions.get().basis(), method.apply(book));
    }

    @Override
    public Result trace(TraceRequest request) {
        throw new InvalidInputException(
                "rbc trace", "has no scenario to show with academy_grid; rbc run gives each policy's factors");
    }
}
