package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.standard.ContractKind;
import dev.rbc.c3.standard.LivingBenefit;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.PrescribedTable;
import dev.rbc.c3.standard.PrescribedTables;
import dev.rbc.c3.standard.ProductClass;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.io.standard.PrescribedTableFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code standard_projection}. */
final class StandardKeys {
    private StandardKeys() {}

    static Checked<StandardProjection> read(Section study, Section keys) {
        Optional<LocalDate> date = PolicyKeys.valuationDate(study);
        if (!study.has("valuation_date")) {
            study.fault(
                    "valuation_date", "is required with a standard_projection, whose expenses and mortality follow it");
        }
        Checked<Mortality> mortality = MortalityKeys.read(keys);
        Checked<PrescribedTables> tables = keys.optional("tables")
                .map(value -> tables(value.section()))
                .orElseGet(() -> Checked.of(PrescribedTables.edition2026()));
        Map<String, Checked<ProductClass>> classes = classes(study, keys);
        StandardProjection.Builder standard = StandardProjection.builder()
                .tenYearTreasury(keys.rate("ten_year_treasury"))
                .standIn(keys.flag("stand_in", false))
                .cohortStep(keys.integer("cohort_step", 1));
        keys.optional("rmd_age").ifPresent(value -> standard.rmdAge(value.integer()));
        Checked<LocalDate> valuationDate = date.map(Checked::of).orElseGet(Checked::failed);
        return keys.build(() -> {
            classes.forEach((name, given) -> standard.product(name, given.get()));
            return standard.valuationDate(valuationDate.get())
                    .mortality(mortality.get())
                    .tables(tables.get())
                    .build();
        });
    }

    private static Map<String, Checked<ProductClass>> classes(Section study, Section keys) {
        Map<String, Checked<ProductClass>> classes = new LinkedHashMap<>();
        if (keys.has("products")) {
            List<String> known = study.optional("products")
                    .filter(Value::isSection)
                    .map(products -> products.section().keys())
                    .orElse(List.of());
            keys.namedSections("products").forEach((name, product) -> {
                if (!known.contains(name)) {
                    product.fault("names no product of this study" + Names.suggest(name, known));
                }
                classes.put(name, productClass(product));
            });
        }
        return classes;
    }

    private static Checked<ProductClass> productClass(Section keys) {
        ProductClass.Builder given = ProductClass.builder()
                .contract(keys.choice("contract", ContractKind.ORDINARY))
                .administered(keys.flag("administered", true))
                .automaticWithdrawals(keys.flag("automatic_withdrawals", false));
        keys.optional("living_benefit").ifPresent(value -> given.livingBenefit(value.choice(LivingBenefit.class)));
        keys.optional("withdrawal_limit").ifPresent(value -> given.withdrawalLimit(value.rate()));
        keys.optional("free_withdrawal").ifPresent(value -> given.freeWithdrawal(value.rate()));
        keys.optional("certain_years").ifPresent(value -> given.certainYears(value.integer()));
        return keys.build(given::build);
    }

    private static Checked<PrescribedTables> tables(Section keys) {
        PrescribedTables.Builder tables =
                PrescribedTables.edition2026().toBuilder().edition(keys.text("edition"));
        for (PrescribedFigure figure : PrescribedFigure.values()) {
            keys.optional(Names.of(figure))
                    .ifPresent(value -> tables.figure(figure, figure.isRate() ? value.rate() : value.number()));
        }
        Map<PrescribedTable, Checked<List<List<Double>>>> files = new EnumMap<>(PrescribedTable.class);
        for (PrescribedTable table : PrescribedTable.values()) {
            keys.optional(Names.of(table)).ifPresent(value -> {
                Checked<TableSource> source = value.table();
                files.put(table, keys.build(() -> PrescribedTableFile.read(source.get(), table)));
            });
        }
        return keys.build(() -> {
            files.forEach((table, rows) -> tables.table(table, rows.get()));
            return tables.build();
        });
    }
}
