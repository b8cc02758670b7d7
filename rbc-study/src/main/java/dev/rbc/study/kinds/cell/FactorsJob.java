package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.horbc.formula.Worksheet;
import dev.rbc.horbc.mapping.CellFit;
import dev.rbc.horbc.mapping.FactorFit;
import dev.rbc.horbc.mapping.FactorFitResult;
import dev.rbc.horbc.mapping.SizeFit;
import dev.rbc.horbc.mapping.SizedCell;
import dev.rbc.measures.Estimate;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.kinds.formula.FormulaKeys;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a {@code horbc-factors} study.
 *
 * @param listed whether the study has {@code cells}, and not one cell alone
 */
record FactorsJob(Checked<FactorFitResult> answers, Optional<Checked<FormulaKeys>> formula, boolean listed)
        implements Job {
    private static final int MOST_CHARTS = 6;

    @Override
    public Result run() {
        FactorFitResult fits = answers.get();
        String base = definition().baseCell().orElseThrow();
        String of = listed ? ": " + base : "";
        var result = new Result("HORBC fitted factors");
        result.headline("Flat amount" + of, fits.fit(base).flatAmount(), Unit.MONEY)
                .headline("Claims factor" + of, fits.fit(base).claimsFactor(), Unit.RATE);
        result.rate("ruin_probability", definition().ruinProbability()).labelled("Target ruin probability");
        result.count("solved_scenarios", fits.scenarios());
        if (listed) {
            compare(result, base);
        } else {
            describeLine(result, base);
            describeSizes(result, fits.fit(base));
        }
        definition().names().stream().limit(MOST_CHARTS).forEach(name -> result.chart(fitChart(name)));
        result.note("The charge is the flat amount plus the factor times expected claims. A miss is the fitted amount"
                + " less the required one. Intervals are of sampling error alone.");
        result.warnAll(fits.warnings());
        FormulaFactors fitted = fits.factors(FormulaFactors.proposed1994());
        if (!fitted.fittedCharges().isEmpty()) {
            FormulaKeys.reportFittedCharges(result, fitted);
        }
        formula.ifPresent(keys -> addWorksheet(result, keys.get()));
        return result;
    }

    /** A size is selected as "Medical 5000", or by its lives alone if there is one cell. */
    @Override
    public Result trace(TraceRequest request) {
        record Size(String cell, int index) {}
        List<String> labels = new ArrayList<>();
        List<Size> sizes = new ArrayList<>();
        for (String name : definition().names()) {
            List<Long> lives = definition().cell(name).lives();
            for (int i = 0; i < lives.size(); i++) {
                labels.add((listed ? name + " " : "") + lives.get(i));
                sizes.add(new Size(name, i));
            }
        }
        int chosen = request.select("cell", labels);
        Size size = sizes.get(chosen);
        SizedCell sized = definition().cell(size.cell());
        CellAssumptions cell = sized.cells().get(size.index());
        CellResult results = answers.get().fit(size.cell()).result(sized.lives().get(size.index()));
        int scenario = request.index(answers.get().scenarios());
        double target = results.requiredSurplus(definition().ruinProbability()).value();
        return TraceReport.of(labels.get(chosen) + " lives", cell, results, target, scenario);
    }

    private FactorFit definition() {
        return answers.get().definition();
    }

    private void compare(Result result, String base) {
        result.text("base_cell", base);
        Records rows = result.list("cells");
        List<Estimate> values = new ArrayList<>();
        for (String name : definition().names()) {
            Fields row = rows.add().text("name", name);
            describeLine(row, name);
            Optional<Estimate> relative = answers.get().relativeValue(name);
            relative.ifPresentOrElse(
                    value -> row.estimate("relative_value", value, Unit.FACTOR), () -> row.absent("relative_value"));
            relative.ifPresent(values::add);
            describeSizes(row, answers.get().fit(name));
        }
        if (values.size() > 1) {
            result.chart(new BarChart(
                            "Relative values",
                            Axis.of("Claims factor over that of " + base, Unit.FACTOR),
                            definition().names())
                    .bars(
                            "Relative value",
                            values.stream().mapToDouble(Estimate::value).toArray()));
        }
    }

    /** The plain numbers are for copying into a worksheet; a reader is shown them with their intervals. */
    private void describeLine(Fields fields, String name) {
        CellFit fit = answers.get().fit(name);
        CellAssumptions cell = definition().cell(name).cells().get(0);
        fields.money("flat_amount", fit.flatAmount().value()).detail();
        fields.rate("claims_factor", fit.claimsFactor().value()).detail();
        fields.estimate("flat_amount_estimate", fit.flatAmount(), Unit.MONEY).labelled("Flat amount");
        fields.estimate("claims_factor_estimate", fit.claimsFactor(), Unit.RATE).labelled("Claims factor");
        fields.estimate("premium_factor_estimate", fit.premiumFactor(), Unit.RATE)
                .labelled("Premium factor")
                .detail();
        fields.number("leveraging_factor", cell.leveragingFactor(), Unit.FACTOR).detail();
        fields.number("stop_loss_factor", cell.stopLossFactor(), Unit.FACTOR).detail();
    }

    private static void describeSizes(Fields fields, CellFit fit) {
        Records rows = fields.list("sizes");
        for (SizeFit size : fit.sizes()) {
            Fields row = rows.add().count("lives", size.lives()).money("expected_claims", size.expectedClaims());
            row.estimate("required_surplus", size.requiredSurplus(), Unit.RATE).detail();
            row.estimate("required_amount", size.requiredAmount(), Unit.MONEY);
            row.estimate("fitted_amount", size.fittedAmount(), Unit.MONEY).detail();
            row.estimate("miss", size.miss(), Unit.MONEY);
        }
    }

    private LineChart fitChart(String name) {
        List<SizeFit> sizes = answers.get().fit(name).sizes();
        double[] lives = sizes.stream().mapToDouble(SizeFit::lives).toArray();
        return new LineChart(
                        "Required surplus and the fitted charge" + (listed ? ": " + name : ""),
                        Axis.log("Lives", Unit.COUNT),
                        Axis.of("Share of expected claims", Unit.RATE))
                .band(
                        "Required",
                        lives,
                        sizes.stream()
                                .map(size -> size.requiredAmount().times(1 / size.expectedClaims()))
                                .toList())
                .points(
                        "Fitted",
                        lives,
                        sizes.stream()
                                .mapToDouble(size -> size.fittedAmount().value() / size.expectedClaims())
                                .toArray());
    }

    private void addWorksheet(Result result, FormulaKeys keys) {
        Estimate c2 = answers.get().c2(keys.factors(), keys.carrier());
        Worksheet sheet =
                HealthFormula.of(answers.get().factors(keys.factors())).worksheet(keys.carrier());
        result.headline("C-2 on the fitted factors", c2, Unit.MONEY);
        Fields fields = result.record("formula");
        fields.estimate("c2_estimate", c2, Unit.MONEY).labelled("C-2 on the fitted factors");
        fields.money("c2_without_fit", keys.worksheet().c2()).labelled("C-2 without them");
        keys.report(result, fields, sheet);
    }
}
