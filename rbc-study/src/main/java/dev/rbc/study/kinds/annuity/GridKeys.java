package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.factors.FactorAssumptions;
import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.c3.factors.FactorModel;
import dev.rbc.c3.factors.GridAxes;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Product;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.equity.FundKeys;
import dev.rbc.study.kinds.equity.LoadedFunds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The keys from which a grid of factors is built. */
record GridKeys(Checked<FactorAssumptions> assumptions, FundKeys fund, Checked<GridAxes> axes) {
    static final String FUND = "fund";

    private static final int DEFAULT_SCENARIOS = 10_000;
    private static final Map<String, String> AXES = Map.of("sexes", "sex", "ages", "age", "durations", "duration");

    /** A grid, with the reasons to doubt its scenarios. */
    record Built(FactorGrid grid, List<String> warnings) {}

    /** The library's sentences, with its argument {@code marginRate} called by its key. */
    static List<String> withKeys(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> sentence.replace("`marginRate`", "`margin`"))
                .toList();
    }

    static GridKeys read(Section study) {
        Section terms = study.section("product");
        Product.Builder behaviour = ProductKeys.behaviour("grid", terms);
        Checked<Product> product = terms.build(behaviour::build);
        Checked<GridAxes> axes = axes(study.section("grid"));
        Checked<Mortality> mortality =
                MortalityKeys.read(study, axes.valid() ? axes.get().sexes() : List.of(Sex.values()));
        boolean toRunOff = study.has("months") && study.get("months").is("run_off");
        FactorAssumptions.Builder builder = FactorAssumptions.builder()
                .months(
                        toRunOff
                                ? FactorAssumptions.DEFAULT_MONTHS
                                : study.integer("months", FactorAssumptions.DEFAULT_MONTHS))
                .discountRate(study.rate("discount_rate"))
                .taxRate(study.rate("tax_rate"))
                .marginRate(study.rate("margin", FactorAssumptions.DEFAULT_MARGIN_RATE))
                .mortality(mortality.orElse(Mortality.none()));
        Checked<FactorAssumptions> assumptions = study.build(Map.of("marginRate", "margin"), () -> {
            FactorAssumptions built = builder.product(product.get()).build();
            return toRunOff ? builder.months(built.runOffMonths(axes.get())).build() : built;
        });
        return new GridKeys(assumptions, FundKeys.readOne(study, FUND, DEFAULT_SCENARIOS), axes);
    }

    private static Checked<GridAxes> axes(Section keys) {
        GridAxes.Builder axes = GridAxes.builder()
                .ages(Arrays.stream(keys.get("age").integers()).boxed().toList())
                .durations(ProductKeys.boxed(keys.get("duration").numbers()))
                .accountToGuarantee(
                        ProductKeys.boxed(keys.get("account_to_guarantee").rates()))
                .charges(ProductKeys.boxed(keys.get("charges").rates()));
        keys.optional("sex")
                .ifPresent(sexes -> axes.sexes(
                        sexes.list().stream().map(sex -> sex.choice(Sex.class)).toList()));
        return keys.build(AXES, axes::build);
    }

    Built build() {
        LoadedFunds loaded = fund.load(assumptions.get().months());
        FactorGrid grid;
        try {
            grid = FactorModel.of(assumptions.get(), loaded.scenarios())
                    .simulate(axes.get(), loaded.simulation().runner());
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(refused.faults().stream()
                    .map(fault -> new Fault(AXES.getOrDefault(fault.subject(), fault.subject()), fault.problem()))
                    .toList());
        }
        return new Built(grid, loaded.calibrationWarnings());
    }
}
