package dev.rbc.study.kinds.annuity;

import static dev.rbc.c3.alternative.FundClass.AGGRESSIVE_EQUITY;
import static dev.rbc.c3.alternative.FundClass.BALANCED;
import static dev.rbc.c3.alternative.FundClass.DIVERSIFIED_EQUITY;
import static dev.rbc.c3.alternative.FundClass.FIXED_INCOME;
import static dev.rbc.c3.alternative.FundClass.INTERMEDIATE_EQUITY;

import dev.rbc.c3.alternative.AcademyGrid;
import dev.rbc.c3.alternative.AcademyNode;
import dev.rbc.c3.alternative.FundClass;
import dev.rbc.c3.alternative.GridPlace;
import dev.rbc.c3.alternative.GuaranteeForm;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.study.keys.Names;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Bundled;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The worked examples of the Academy's factor method, on the nodes that its report prints. */
final class FactorChecks {
    private static final String REPORT = "American Academy of Actuaries, C-3 Phase II report (2005), ";
    /** Half the last printed place of a node's factors, which an interpolated factor inherits. */
    private static final double NODE_ROUNDING = 0.000005;

    private FactorChecks() {}

    static List<Check> all() {
        return List.of(
                new Check(REPORT + "Table 8-3: the class of a policy's funds", runner -> fundClasses()),
                new Check(REPORT + "Tables 8-6 to 8-11: look-ups among the printed nodes", runner -> lookUps())
                        .remark("The nodes are inputs here, printed to five places, and that rounding is allowed for."
                                + " Table 8-8 shows each node's scaling factor on the node's own charges, but its answers"
                                + " follow only from the policy's charges, which rbc uses.")
                        .remark(
                                "Recomputing the nodes themselves needs the 1994 MGDB table, which rbc does not ship. With"
                                        + " it rbc misses them, on the low side. Their own sampling error explains part of the gap,"
                                        + " and the report's quarterly steps likely explain the rest: docs/factor-method.md has the"
                                        + " figures."));
    }

    @SuppressWarnings("EnumOrdinal") // A class's code in the report is its place in the list.
    private static List<Figure> fundClasses() {
        double[][] holdings = {{5, 9, 1}, {4, 7, 4}, {8, 2, 0}, {0, 5, 5}, {5, 0, 5}};
        double[] volatilities = {0.109, 0.132, 0.053, 0.192, 0.134};
        List<FundClass> classes =
                List.of(BALANCED, DIVERSIFIED_EQUITY, FIXED_INCOME, INTERMEDIATE_EQUITY, DIVERSIFIED_EQUITY);
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < holdings.length; i++) {
            Map<FundClass, Double> funds = Map.of(
                    FIXED_INCOME,
                    holdings[i][0],
                    DIVERSIFIED_EQUITY,
                    holdings[i][1],
                    AGGRESSIVE_EQUITY,
                    holdings[i][2]);
            String contract = "Contract " + (i + 1);
            figures.add(Figure.published(contract + ", volatility", volatilities[i], Unit.RATE)
                    .printedTo(0.001)
                    .ours(FundClass.volatilityOf(funds)));
            figures.add(Figure.published(
                            contract + ", code of its class, " + Names.of(classes.get(i)),
                            classes.get(i).ordinal(),
                            Unit.COUNT)
                    .printedTo(1)
                    .ours(FundClass.of(funds).ordinal()));
        }
        return figures;
    }

    private static List<Figure> lookUps() {
        AcademyGrid grid = printedNodes();
        GridPlace policy = GridPlace.builder()
                .form(GuaranteeForm.ROLLUP_5)
                .fundClass(DIVERSIFIED_EQUITY)
                .age(62)
                .duration(4.25)
                .accountToGuarantee(0.8)
                .charges(0.0265)
                .build();
        GridPlace design = policy.toBuilder().accountToGuarantee(0.675).build();
        GridPlace node = policy.toBuilder()
                .age(65)
                .duration(3.5)
                .accountToGuarantee(0.75)
                .charges(0.025)
                .build();
        GridPlace balanced = node.toBuilder()
                .form(GuaranteeForm.RETURN_OF_PREMIUM)
                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                .fundClass(BALANCED)
                .age(55)
                .duration(0.5)
                .accountToGuarantee(1)
                .build();
        double cost = 123.04 * grid.cost(policy) - 98.43 * grid.margin(policy, 0.015) * grid.scaling(design, 0.015);
        return List.of(
                factor("8-6: cost factor of return of premium in a balanced fund", 0.01073, 1e-5, 0)
                        .ours(grid.cost(balanced)),
                factor("8-6: margin factor at a margin of 0.5%", 0.02160, 1e-5, 0.5)
                        .ours(grid.margin(node, 0.005)),
                factor("8-7: cost factor", 0.150099, 1e-6, 1).ours(grid.cost(policy)),
                factor("8-7: margin factor", 0.044907, 1e-6, 1).ours(grid.margin(policy, 0.01)),
                factor("8-8: scaling factor at a margin of 1%", 0.871996, 1e-6, 0)
                        .ours(grid.scaling(design, 0.01)),
                factor("8-11: margin factor at 1.5%", 0.067361, 1e-6, 1.5).ours(grid.margin(policy, 0.015)),
                factor("8-11: scaling factor at 1.5%", 0.887663, 1e-6, 0).ours(grid.scaling(design, 0.015)),
                Figure.published("8-11: guaranteed cost", 12.58, Unit.MONEY)
                        .printedTo(0.01)
                        .ours(cost));
    }

    private static Figure factor(String name, double published, double step, double roundings) {
        return Figure.published(name, published, Unit.FACTOR).printedTo(step).within(roundings * NODE_ROUNDING);
    }

    private static AcademyGrid printedNodes() {
        return AcademyGrid.of(Bundled.text(FactorChecks.class, "academy-2005-nodes.csv")
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .map(cells -> new AcademyNode((int) cells[0], cells[1], cells[2], cells[3], cells[4]))
                .toList());
    }
}
