package dev.rbc.study.kinds.formula;

import dev.rbc.covariance.RiskBasedCapital;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.formula.Worksheet;
import dev.rbc.horbc.formula.WorksheetLine;
import dev.rbc.study.keys.Names;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays out a worksheet as a result. */
final class FormulaResult {
    private FormulaResult() {}

    /** The figures go in {@code fields}, which is the result or a part of it. */
    static Result add(Result result, Fields fields, Worksheet sheet, Optional<Double> adjustedCapital) {
        totals(fields, sheet);
        if (adjustedCapital.isPresent() || sheet.c1() + sheet.c3() > 0) {
            covariance(result, fields, sheet, adjustedCapital);
        }
        byCoverage(result, fields, sheet);
        details(fields, sheet);
        sheet.notes().forEach(result::note);
        return result.warnAll(sheet.warnings());
    }

    private static void totals(Fields fields, Worksheet sheet) {
        fields.money("c1", sheet.c1())
                .money("c2", sheet.c2())
                .money("c3", sheet.c3())
                .money("c4", sheet.c4());
    }

    private static void covariance(Result result, Fields fields, Worksheet sheet, Optional<Double> adjustedCapital) {
        RiskBasedCapital capital = RiskBasedCapital.of(sheet.riskCharges());
        fields.money("after_covariance", capital.afterCovariance())
                .money("authorized_control_level", capital.authorizedControlLevel());
        adjustedCapital.ifPresent(adjusted -> {
            if (capital.total() == 0) {

                return;
            }
            String level = Names.of(capital.actionLevel(adjusted));
            fields.rate("rbc_ratio", capital.ratio(adjusted)).text("action_level", level);
            result.headline("RBC ratio", capital.ratio(adjusted), Unit.RATE)
                    .headline("Action level", level.replace('_', ' '));
        });
    }

    /** C-2 by category, with rows for company-wide lines and affiliates so that the rows add up to C-2. */
    private static void byCoverage(Result result, Fields fields, Worksheet sheet) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        sheet.c2ByCategory().forEach((category, amount) -> amounts.put(category.label(), amount));
        for (WorksheetLine line : sheet.lines()) {
            if (line.risk() == RiskComponent.C2 && line.category().isEmpty() && line.amount() != 0) {
                amounts.merge(
                        line.section().startsWith("III") ? "Affiliates" : "Company-wide", line.amount(), Double::sum);
            }
        }
        Records rows = fields.list("coverages");
        fields.labelled("C-2 by coverage");
        amounts.forEach((name, amount) -> rows.add().text("name", name).money("c2", amount));
        if (!amounts.isEmpty()) {
            result.chart(new BarChart("Capital by coverage", Axis.of("C-2", Unit.MONEY), List.copyOf(amounts.keySet()))
                    .bars(
                            "C-2",
                            amounts.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray()));
        }
    }

    private static void details(Fields fields, Worksheet sheet) {
        Records rows = fields.list("worksheet");
        for (WorksheetLine line : sheet.lines()) {
            Fields row = rows.add()
                    .text("risk", line.risk().symbol())
                    .text("section", line.section())
                    .text("subject", line.subject())
                    .text("description", line.description())
                    .money("base", line.base())
                    .number("factor", line.factor(), Unit.NUMBER)
                    .money("amount", line.amount())
                    .text("note", line.note());
            row.text("category", line.category().map(Names::of).orElse("")).detail();
            row.flag("denied", line.isDenied()).detail();
        }
        if (!sheet.affiliates().isEmpty()) {
            Records affiliates = fields.list("affiliates");
            for (Worksheet theirs : sheet.affiliates()) {
                Fields row = affiliates.add().text("name", theirs.name());
                totals(row, theirs);
                details(row, theirs);
            }
        }
    }
}
