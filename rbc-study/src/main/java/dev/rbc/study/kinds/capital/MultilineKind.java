package dev.rbc.study.kinds.capital;

import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Creswell's required surplus for a company with several lines. */
final class MultilineKind implements StudyKind {
    private static final String PROBABILITIES = "ruin_probabilities";

    @Override
    public String name() {
        return "multiline";
    }

    @Override
    public String summary() {
        return "Required surplus for several lines, alone, together and allocated";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "multiline.yaml");
    }

    @Override
    public Job read(Section study) {
        // Its optional assumptions are all at the builder's defaults. As a constant it would slow every kind's start.
        MultilineAssumptions defaults = MultilineAssumptions.builder()
                .addLine(Line.builder("Any")
                        .premium(Forecast.of(0))
                        .lossRatio(Forecast.of(0))
                        .build())
                .build();
        var company = MultilineAssumptions.builder().years(study.integer("years", defaults.years()));
        double[] probabilities = study.rates(PROBABILITIES, new double[] {0.01, 0.1});
        if (probabilities.length == 0) {
            study.fault(PROBABILITIES, "must list at least one probability");
        }

        company.allocation(study.choice("allocation", defaults.allocation()))
                .interestBasis(study.choice("interest_basis", defaults.interestBasis()));
        List<Section> lineKeys = study.sections("lines");
        List<Checked<Line>> lines = lineKeys.stream().map(LineKeys::read).toList();
        if (lines.size() > 1 && !study.has("line_correlation")) {
            // Independence would be a hopeful default.
            study.fault("line_correlation", "is required with several lines; write 0 if they are independent");
        }
        LineKeys.correlation(study, "line_correlation", company::lineCorrelation, company::lineCorrelation);
        study.optional("carry_back_profits").ifPresent(profits -> company.carryBackProfits(profits.number()));
        study.optional("average_tax_rate").ifPresent(rate -> company.averageTaxRate(rate.rate()));
        company.shockDiscountRate(study.rate("shock_discount_rate", defaults.shockDiscountRate()))
                .judgedProfitOffset(study.rate("judged_profit_offset", defaults.judgedProfitOffset()));
        boolean withdraws = lineKeys.stream().anyMatch(line -> line.has("withdrawal"));
        boolean joint = study.flag("joint", withdraws);
        if (withdraws && !joint) {
            Doubts.unused(study, "withdrawal", "where joint is false");
        }
        Optional<Simulation> simulation = simulation(study, joint);
        Optional<Double> surplus = study.optional("surplus").map(Value::number);
        Optional<ProfitStandards> standards =
                study.optional("profit_goal").map(goal -> ProfitStandards.read(goal.section()));
        Checked<MultilineAssumptions> assumptions =
                study.build(() -> company.lines(Checked.all(lines)).build());
        assumptions.ifValid(given -> warnOfUnusedKeys(study, given, defaults));
        return new MultilineJob(
                assumptions, Arrays.stream(probabilities).boxed().toList(), simulation, joint, surplus, standards);
    }

    private static void warnOfUnusedKeys(Section study, MultilineAssumptions company, MultilineAssumptions defaults) {
        if (!study.has("profit_goal") && company.lines().stream().anyMatch(line -> line.surplusExpended() != 0)) {
            Doubts.unused(study, "surplus_expended", "without profit_goal");
        }
        if (company.lines().stream().anyMatch(line -> line.shock().isPresent())) {
            return;
        }
        if (company.shockDiscountRate() != defaults.shockDiscountRate()) {
            Doubts.unused(study, "shock_discount_rate", "without a shock");
        }
        if (company.judgedProfitOffset() != 0) {
            Doubts.unused(study, "judged_profit_offset", "without a shock");
        }
        if (company.lines().stream().anyMatch(line -> line.averageProfit().isPresent())) {
            Doubts.unused(study, "average_profit", "without a shock");
        }
        if (study.has("average_tax_rate") && !study.has("carry_back_profits")) {
            Doubts.unused(
                    study, "average_tax_rate", "without a shock or carry_back_profits; each line has its own tax_rate");
        }
    }

    private static Optional<Simulation> simulation(Section study, boolean joint) {
        if (joint || study.has("scenarios")) {
            return Optional.of(SimulationKeys.readWithSampling(study, 100_000));
        }
        for (String key : List.of("seed", "sampling")) {
            if (study.has(key)) {
                study.fault(key, "has no use without scenarios, which turns on the simulated cross-check");
            }
        }
        return Optional.empty();
    }
}
