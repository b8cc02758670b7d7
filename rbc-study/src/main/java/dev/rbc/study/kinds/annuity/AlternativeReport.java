package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.alternative.AlternativeBasis;
import dev.rbc.c3.alternative.AlternativeCharge;
import dev.rbc.c3.alternative.AlternativeResult;
import dev.rbc.c3.alternative.FundClass;
import dev.rbc.study.keys.Names;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What the whole factor method shows. */
final class AlternativeReport {
    private static final int MOST_POLICIES_SHOWN = 50;

    private AlternativeReport() {}

    static Result of(AlternativeBasis basis, AlternativeResult book) {
        boolean reserve = basis == AlternativeBasis.RESERVE;
        Result result = new Result("Death benefits by the Academy's factor method");
        result.text("basis", Names.of(basis))
                .money("cash_surrender_value", book.cashSurrenderValue())
                .money("guaranteed_cost", book.guaranteedCost())
                .labelled("Guaranteed cost (GC)")
                .money("charge_amortisation", book.chargeAmortisation())
                .labelled("Charge amortisation (R × CA)")
                .money("fixed_expenses", book.fixedExpenses())
                .labelled("Fixed expenses (R × FE)")
                .money("total_charge", book.amount())
                .money(reserve ? "reserve" : "total_asset_requirement", book.requirement());
        addClasses(result.list("fund_classes"), book.policies());
        result.table("policies", policies(book.policies()));
        if (book.policies().size() > MOST_POLICIES_SHOWN) {
            result.detail();
        }
        result.headline(reserve ? "Reserve" : "Total asset requirement", book.requirement(), Unit.MONEY)
                .headline("Total charge", book.amount(), Unit.MONEY)
                .note(
                        "A policy's charge over its cash surrender value is R × (CA + FE) + GC, where R is its scaling factor"
                                + " and GC is guarantee × cost − account × margin × R. Negative charges offset the others.")
                .warnAll(book.warnings())
                .chart(new BarChart(
                                "The parts of the total charge",
                                Axis.of("Amount", Unit.MONEY),
                                List.of("Guaranteed cost", "Charge amortisation", "Fixed expenses"))
                        .bars(
                                "Amount",
                                new double[] {book.guaranteedCost(), book.chargeAmortisation(), book.fixedExpenses()}));
        book.notes().forEach(result::note);
        return result;
    }

    private static void addClasses(Records rows, List<AlternativeCharge> charges) {
        charges.stream()
                .collect(Collectors.groupingBy(
                        charge -> charge.place().fundClass(),
                        TreeMap<FundClass, List<AlternativeCharge>>::new,
                        Collectors.toList()))
                .forEach((fundClass, members) -> rows.add()
                        .text("fund_class", Names.of(fundClass))
                        .number("count", sum(members, charge -> charge.policy().count()), Unit.NUMBER)
                        .money(
                                "account_value",
                                sum(
                                        members,
                                        charge -> charge.policy().count()
                                                * charge.policy().accountValue()))
                        .money(
                                "guarantee",
                                sum(members, charge -> charge.policy().count() * charge.guarantee()))
                        .money("charge", sum(members, AlternativeCharge::amount)));
    }

    private static double sum(List<AlternativeCharge> charges, ToDoubleFunction<AlternativeCharge> figure) {
        return charges.stream().mapToDouble(figure).sum();
    }

    private static DataTable policies(List<AlternativeCharge> charges) {
        return DataTable.ofRows(charges.size())
                .text("id", row -> charges.get(row).policy().id())
                .text("form", row -> Names.of(charges.get(row).place().form()))
                .text("fund_class", row -> Names.of(charges.get(row).place().fundClass()))
                .number("cost", Unit.FACTOR, row -> charges.get(row).cost())
                .number("margin", Unit.FACTOR, row -> charges.get(row).margin())
                .number("scaling", Unit.FACTOR, row -> charges.get(row).scaling())
                .labelled("R")
                .number("mortality_ratio", Unit.FACTOR, row -> charges.get(row).mortalityRatio())
                .labelled("Mortality")
                .number("guaranteed_cost", Unit.MONEY, row -> charges.get(row).guaranteedCost())
                .labelled("GC")
                .number(
                        "charge_amortisation",
                        Unit.MONEY,
                        row -> charges.get(row).chargeAmortisation())
                .labelled("CA")
                .number("fixed_expenses", Unit.MONEY, row -> charges.get(row).fixedExpenses())
                .labelled("FE")
                .number("charge", Unit.MONEY, row -> charges.get(row).amount());
    }
}
