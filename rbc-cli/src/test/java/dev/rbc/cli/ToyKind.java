package dev.rbc.cli;

import static dev.rbc.checks.Checks.check;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.KindRegistry;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.TraceRequest;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.CriteriaChart;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.FanChart;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Histogram;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.TornadoChart;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A kind whose arithmetic can be done by eye, to test the command apart from any model. Its profit is premium less tax. */
public final class ToyKind implements StudyKind, KindRegistry {
    public static final Kinds KINDS = new Kinds(List.of(new ToyKind()));

    public static final String STUDY = """
            kind: toy
            scenarios: 1000
            seed: 7
            assumptions:
              premium: 2000000
              tax_rate: 35%
              phase_in: [0.3, 80%]
            cases:
              - name: Base
              - name: Low tax
                tax_rate: 0.21
            """;

    private record Case(String name, double premium, double taxRate, double[] phaseIn) {
        Case {
            var checks = check().positive("premium", premium).fraction("taxRate", taxRate);
            for (int year = 0; year < phaseIn.length; year++) {
                checks.fraction("phaseIn[" + year + "]", phaseIn[year]);
            }
            checks.orThrow();
        }

        Estimate profit() {
            return new Estimate(1 - taxRate, 0.005, 0.99 - taxRate, 1.01 - taxRate);
        }
    }

    @Override
    public Job read(Section study) {
        Simulation simulation = SimulationKeys.readWithSampling(study, 100);
        Optional<Checked<TableSource>> claims = study.optional("claims").map(Value::table);
        Section base = study.section("assumptions");
        List<Checked<Case>> cases =
                study.sections("cases").stream().map(own -> readCase(own, base)).toList();
        return new Job() {
            @Override
            public Result run() {
                Result result = result(Checked.all(cases), simulation);
                Column amount = Column.required("amount");
                claims.ifPresent(table -> result.money(
                        "claims",
                        TableReader.open(table.get(), amount).map(row -> row.number(amount)).stream()
                                .mapToDouble(x -> x)
                                .sum()));
                return result;
            }

            @Override
            public Result trace(TraceRequest request) {
                List<Case> all = Checked.all(cases);
                Case chosen = all.get(
                        request.select("case", all.stream().map(Case::name).toList()));
                var result = new Result("Toy trace");
                result.text("case", chosen.name()).scenario("scenario", request.index(simulation.scenarios()));
                result.table(
                        "years",
                        DataTable.ofRows(chosen.phaseIn().length)
                                .number("year", Unit.INDEX, row -> row + 1)
                                .number("phase_in", Unit.RATE, row -> chosen.phaseIn()[row]));
                return result;
            }
        };
    }

    private static Checked<Case> readCase(Section own, Section base) {
        String name = own.text("name");
        Section keys = own.over(base);
        double premium = keys.number("premium");
        double taxRate = keys.rate("tax_rate", 0.35);
        double[] phaseIn = keys.rates("phase_in", new double[] {1});
        return keys.build(() -> new Case(name, premium, taxRate, phaseIn));
    }

    private static Result result(List<Case> cases, Simulation simulation) {
        var result = new Result("Toy profit");
        result.count("scenarios", simulation.scenarios());
        Records rows = result.list("cases");
        for (Case each : cases) {
            Fields row = rows.add().text("name", each.name()).money("premium", each.premium());
            row.estimate("profit", each.profit(), Unit.RATE);
            Records years = row.list("years");
            for (double share : each.phaseIn()) {
                years.add().number("year", years.rows().size(), Unit.INDEX).rate("phase_in", share);
            }
            result.headline("Profit: " + each.name(), each.profit(), Unit.RATE);
        }
        result.estimate("far_tail", Estimate.ofInterval(2, 1, Double.POSITIVE_INFINITY), Unit.FACTOR)
                .detail();
        result.note("Profit is a share of premium.");
        charts(result, cases);
        return result.perScenario(
                () -> DataTable.byScenario(simulation.scenarios()).number("loss", Unit.RATE, row -> row / 8.0));
    }

    private static void charts(Result result, List<Case> cases) {
        Axis share = Axis.of("Share of premium", Unit.RATE);
        Axis year = Axis.of("Year", Unit.INDEX);
        List<String> names = cases.stream().map(Case::name).toList();
        List<Estimate> ruin =
                List.of(Estimate.normal(0.2, 0.02), Estimate.normal(0.02, 0.004), Estimate.ofProportion(0, 100));
        result.chart(new LineChart("Lines", share, Axis.log("Ruin", Unit.RATE))
                        .band(names.get(0), new double[] {0, 0.1, 0.2}, ruin)
                        .points("Target", new double[] {0.05}, new double[] {0.05}))
                .chart(new FanChart("Fan", year, share)
                        .sample(1, new double[] {-0.1, 0, 0.1, 0.2, 0.3})
                        .sample(2, new double[] {-0.3, -0.1, 0.1, 0.4, 0.6}))
                .chart(new TornadoChart("Tornado", share, 0.65)
                        .bar("Premium", 0.64, 0.66)
                        .bar("Tax", 0.7, 0.55))
                .chart(new BarChart("Bars", Axis.of("Premium", Unit.MONEY), names)
                        .bars(
                                "Premium",
                                cases.stream().mapToDouble(Case::premium).toArray()))
                .chart(Histogram.ofSample("Tail", share, 1000, i -> Math.sqrt(i / 1000.0))
                        .tailFrom(0.9)
                        .mark("CTE", 0.95))
                .chart(new CriteriaChart("Criteria", Axis.of("Wealth", Unit.FACTOR))
                        .point("Low", 0.7, 0.78, true)
                        .point("High", 1.2, 1.35, false));
    }

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public String summary() {
        return "Premium less tax";
    }

    @Override
    public Starter starter() {
        return new Starter(STUDY + "claims: claims.csv # as in claims.csv\n", Map.of("claims.csv", "amount\n10\n32\n"));
    }

    @Override
    public List<StudyKind> kinds() {
        return List.of(this);
    }

    @Override
    public List<Check> checks() {
        return List.of(new Check(
                "A report",
                runner -> List.of(
                        Figure.published("Near", 0.23, Unit.RATE)
                                .printedTo(0.01)
                                .ours(Estimate.normal(0.2362, 0.0005)),
                        Figure.published("Far", 0.082, Unit.RATE)
                                .printedTo(0.001)
                                .ours(0.1)
                                .knownMiss("The inputs are not all printed."))));
    }
}
