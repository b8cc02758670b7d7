package dev.rbc.study.kinds.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.ProfitResponse;
import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.cell.RegulatoryHelp;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the cells of one study. A distribution that several share is prepared once. */
final class CellKeys {
    private static final EmpiricalDistribution NO_MISS = EmpiricalDistribution.ofSample(0);
    /** Holds the model's defaults. */
    static final CellAssumptions USUAL =
            standIn().targetLossRatio(1).profitTarget(0).phaseIn(1).build();
    /** The scale of a trace when nothing gives expected claims. */
    private static final double NOMINAL_CLAIMS = 1_000_000;

    private enum Response {
        SURPLUS_RATIO,
        ACCUMULATED_MISS,
        CAPPED,
        FIXED
    }

    private final Map<Value, Checked<Source>> sources = new HashMap<>();

    /** Lets a cell's other faults be found when a distribution has failed. */
    private static CellAssumptions.Builder standIn() {
        return CellAssumptions.builder().historical(NO_MISS).portfolio(NO_MISS);
    }

    /** The name under {@code base_cell}, if there is one. */
    static Optional<String> baseCell(Section study, Map<String, Section> cells) {
        if (!study.has("cells")) {
            Doubts.refuse(study, "without cells", "base_cell");
            return Optional.empty();
        }
        return study.optional("base_cell").flatMap(value -> value.oneOf(cells.keySet()));
    }

    /** The keys of a study's one cell, or of each that it lists, laid over those that all share. By name. */
    static Map<String, Section> all(Section study) {
        if (!study.has("cells")) {
            return Map.of("cell", study.section("cell"));
        }
        Map<String, Section> cells = new LinkedHashMap<>();
        Section shared = study.sectionOrEmpty("cell");
        for (Section own : study.sections("cells")) {
            String name = own.text("name");
            Section keys = own.over(shared);
            if (cells.putIfAbsent(name, keys) != null) {
                own.fault("name", "is that of an earlier cell: " + name);
                own.abandon();
            }
        }
        if (cells.isEmpty()) {
            shared.abandon();
        }
        return cells;
    }

    Checked<CellAssumptions> read(Section keys) {
        CellAssumptions.Builder cell = allButPortfolio(keys);
        Checked<Source> portfolio =
                sources.computeIfAbsent(keys.get("portfolio"), value -> Source.portfolio(keys, value));
        Source source = portfolio.orElse(new Source(unchanged -> {}));
        source.setter().accept(cell);
        cell.expectedClaims(
                        keys.number("expected_claims", source.expectedClaims().orElse(NOMINAL_CLAIMS)))
                .stopLossFactor(stopLossFactor(keys, portfolio.valid(), source.claims()));
        return keys.build(cell::build);
    }

    /** Leaves out the portfolio, and the expected claims and stop-loss factor that can come from it. */
    CellAssumptions.Builder allButPortfolio(Section keys) {
        CellAssumptions.Builder cell = standIn()
                .targetLossRatio(keys.rate("target_loss_ratio"))
                .profitTarget(keys.rate("profit_target"))
                .phaseIn(keys.get("phase_in").rates())
                .trendMiss(keys.choice("trend_miss", USUAL.trendMiss()))
                .dividendLevel(keys.rate("dividend_level", USUAL.dividendLevel()))
                .years(keys.integer("years", USUAL.years()))
                .resetYear(keys.integer("reset_year", USUAL.resetYear()))
                .underlyingTrend(keys.rate("underlying_trend", USUAL.underlyingTrend()))
                .interestOnPremium(keys.rate("interest_on_premium", USUAL.interestOnPremium()))
                .interestOnSurplus(keys.rate("interest_on_surplus", USUAL.interestOnSurplus()));
        profitResponse(keys).ifValid(cell::profitResponse);
        tax(keys).ifValid(cell::tax);
        keys.optional("regulatory_help").ifPresent(help -> regulatoryHelp(help, cell));

        Checked<Source> historical =
                sources.computeIfAbsent(keys.get("historical"), value -> Source.historical(keys, value));
        historical.ifValid(source -> source.setter().accept(cell));
        if (!says(keys, "leveraging_factor", "solve")) {
            double factor = keys.number("leveraging_factor", USUAL.leveragingFactor());
            // The model warns of a factor that was left out, so it must not be given the default.
            if (keys.has("leveraging_factor")) {
                cell.leveragingFactor(factor);
            }
        } else if (historical.valid()) {
            cell.solveLeveragingFactor();
        }
        return cell;
    }

    private static boolean says(Section keys, String key, String word) {
        return keys.optional(key).filter(value -> value.is(word)).isPresent();
    }

    static double stopLossFactor(Section keys, boolean validPortfolio, Optional<ClaimDistribution> claims) {
        if (says(keys, "stop_loss_factor", "from_claims")) {
            if (validPortfolio && claims.isEmpty()) {
                keys.fault(
                        "stop_loss_factor", "can be from_claims only when the portfolio is made from lives and claims");
            }
            return claims.isPresent() ? claims.get().trendLeverage() : 1;
        }
        if (!keys.has("stop_loss_factor")
                && claims.filter(layer -> layer.attachmentPoint() > 0).isPresent()) {
            keys.fault(
                    "stop_loss_factor",
                    "is required with an attachment point: from_claims if the historical distribution is of whole"
                            + " claims, or 1 if it is of stop-loss experience");
        }
        return keys.number("stop_loss_factor", USUAL.stopLossFactor());
    }

    private static Checked<ProfitResponse> profitResponse(Section keys) {
        Response response = keys.choice("profit_response", Response.SURPLUS_RATIO);
        // Both are read whatever the response, so that one of several cells can switch away from a shared table.
        Optional<List<Band>> table = keys.optional("profit_table")
                .map(rows -> rows.list().stream()
                        .map(Value::section)
                        .map(row -> Band.startingAt(row.rate("from")).withMultiple(row.rate("multiple")))
                        .toList());
        double cap = response == Response.CAPPED
                ? keys.rate("profit_cap", ProfitResponse.capped().cap())
                : 0;
        if (response != Response.CAPPED
                && keys.optional("profit_cap").map(Value::rate).isPresent()) {
            keys.study().note("profit_cap is not used where profit_response is not capped.");
        }
        if (table.isPresent() && (response == Response.CAPPED || response == Response.FIXED)) {
            keys.study().note("profit_table is not used where profit_response is capped or fixed.");
        }
        if (table.isEmpty() && response == Response.ACCUMULATED_MISS) {
            keys.fault("profit_table", "is required when profit_response is accumulated_miss");
            return Checked.failed();
        }
        return keys.build(() -> switch (response) {
            case SURPLUS_RATIO -> table.map(ProfitResponse::bySurplusRatio).orElse(ProfitResponse.standard());
            case ACCUMULATED_MISS -> ProfitResponse.byAccumulatedMiss(table.orElseThrow());
            case CAPPED -> ProfitResponse.capped(cap);
            case FIXED -> ProfitResponse.fixed();
        });
    }

    private static Checked<TaxModel> tax(Section keys) {
        TaxModel usual = TaxModel.standard();
        TaxModel.Builder tax = TaxModel.builder()
                .rate(keys.rate("tax_rate", usual.rate()))
                .carryBackYears(keys.integer("carry_back_years", usual.carryBackYears()))
                .reserveEffect(keys.rate("tax_reserve_effect", usual.reserveEffect()));
        keys.optional("carry_forward_years")
                .filter(years -> !years.is("unlimited"))
                .ifPresent(years -> tax.carryForwardYears(years.integer()));
        Doubts.barePercent(keys, "tax_reserve_effect", 0.2);
        return keys.build(tax::build);
    }

    private static void regulatoryHelp(Value value, CellAssumptions.Builder cell) {
        RegulatoryHelp usual = RegulatoryHelp.standard();
        if (!value.isSection()) {
            cell.regulatoryHelp(value.flag() ? usual : null);
            return;
        }
        Section keys = value.section();
        double trigger = keys.rate("trigger", usual.trigger());
        double first = keys.rate("first_year_factor", usual.firstYearFactor());
        double second = keys.rate("second_year_factor", usual.secondYearFactor());
        keys.build(() -> usual.withTrigger(trigger).withFirstYearFactor(first).withSecondYearFactor(second))
                .ifValid(cell::regulatoryHelp);
    }
}
