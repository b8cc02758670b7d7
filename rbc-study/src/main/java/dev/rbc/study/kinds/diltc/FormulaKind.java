package dev.rbc.study.kinds.diltc;

import static dev.rbc.checks.Checks.check;

import dev.rbc.diltc.formula.FactorScale;
import dev.rbc.diltc.formula.FormulaAlternatives;
import dev.rbc.diltc.formula.LtcExposure;
import dev.rbc.diltc.formula.LtcFormula;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** {@code ltc-formula}: from the model's required surplus to formula factors, and what they charge given blocks. */
final class FormulaKind implements StudyKind {
    private record Block(String name, LtcExposure exposure) {}

    private record Factors(FactorScale onPremium, FactorScale onClaims) {}

    @Override
    public String name() {
        return "ltc-formula";
    }

    @Override
    public String summary() {
        return "The 2003 long-term care formula alternatives";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "ltc-formula.yaml");
    }

    @Override
    public Job read(Section study) {
        double claimReserveFactor = study.rate("claim_reserve_factor", 0.05);
        FormulaAlternatives.Builder builder = FormulaAlternatives.builder()
                .smallBlockSurplus(study.rate("small_block_surplus"))
                .largeBlockSurplus(study.rate("large_block_surplus"))
                .lossRatio(study.rate("loss_ratio", 0.43))
                .claimReserveFactor(claimReserveFactor)
                .claimReserveRatio(study.rate("claim_reserve_ratio", 0.76))
                .premiumBreak(study.number("premium_break", 75_000_000))
                .claimsBreak(study.number("claims_break", 30_000_000));
        if (study.rate("small_block_surplus") < study.rate("large_block_surplus")) {
            study.study().note("small_block_surplus is below large_block_surplus; check that they are not swapped.");
        }
        double claimsShare = study.rate("claims_share", 0.5);
        double newWeight = study.rate("new_formula_weight", 0.5);
        Checked<FormulaAlternatives> alternatives = study.build(builder::build);
        Checked<FactorScale> onPremium =
                scale(study, "typical_large_premium", () -> alternatives.get().premiumFactors());
        Checked<FactorScale> onClaims =
                scale(study, "typical_large_claims", () -> alternatives.get().claimFactors());
        study.build(() -> {
            check().fraction("claimsShare", claimsShare)
                    .fraction("newFormulaWeight", newWeight)
                    .orThrow();
            return claimsShare;
        });
        List<Checked<Block>> blocks =
                study.sectionsOrNone("blocks").stream().map(FormulaKind::block).toList();
        return () -> {
            var factors = new Factors(onPremium.get(), onClaims.get());
            LtcFormula premiumBased = LtcFormula.onPremium(factors.onPremium()).plusClaimReserves(claimReserveFactor);
            LtcFormula claimBased = LtcFormula.onClaims(factors.onClaims()).plusClaimReserves(claimReserveFactor);
            LtcFormula split = premiumBased.blend(claimBased, claimsShare);
            Map<String, LtcFormula> formulas = new LinkedHashMap<>();
            formulas.put("in_force_2003", LtcFormula.inForce2003());
            formulas.put("premium_based", premiumBased);
            formulas.put("claim_based", claimBased);
            formulas.put("split", split);
            formulas.put("blended", LtcFormula.inForce2003().blend(split, newWeight));
            return report(factors, formulas, Checked.all(blocks));
        };
    }

    private static Checked<FactorScale> scale(Section study, String typicalKey, Supplier<FactorScale> sizeClasses) {
        Optional<Double> typical = study.optional(typicalKey).map(Value::number);
        return study.build(
                Map.of("typicalAmount", typicalKey),
                () -> typical.map(sizeClasses.get()::asTiersMatching).orElseGet(sizeClasses));
    }

    private static Checked<Block> block(Section keys) {
        String name = keys.text("name");
        double premium = keys.number("earned_premium");
        double claims = keys.number("incurred_claims");
        double reserves = keys.number("claim_reserves");
        return keys.build(() -> new Block(
                name,
                LtcExposure.ofEarnedPremium(premium).withIncurredClaims(claims).withClaimReserves(reserves)));
    }

    private static Result report(Factors factors, Map<String, LtcFormula> formulas, List<Block> blocks) {
        var result = new Result("Long-term care formula alternatives");
        addScale(result.record("premium_factors"), factors.onPremium());
        addScale(result.record("claim_factors"), factors.onClaims());
        Records rows = result.list("blocks");
        for (Block block : blocks) {
            Fields row = rows.add().text("name", block.name());
            formulas.forEach((key, formula) -> row.money(key, formula.charge(block.exposure())));
        }
        result.chart(new BarChart("Factors", Axis.of("Factor", Unit.RATE), List.of("On premium", "On claims"))
                .bars("Small", new double[] {
                    factors.onPremium().smallFactor(), factors.onClaims().smallFactor()
                })
                .bars("Large", new double[] {
                    factors.onPremium().largeFactor(), factors.onClaims().largeFactor()
                }));
        if (!blocks.isEmpty()) {
            var charges = new BarChart(
                    "Charge by block",
                    Axis.of("Charge", Unit.MONEY),
                    blocks.stream().map(Block::name).toList());
            formulas.forEach((key, formula) -> charges.bars(
                    Field.labelOf(key),
                    blocks.stream()
                            .mapToDouble(block -> formula.charge(block.exposure()))
                            .toArray()));
            result.chart(charges);
        }
        return result.headline(
                        "Premium factor, small blocks", factors.onPremium().smallFactor(), Unit.RATE)
                .headline("Premium factor, large blocks", factors.onPremium().largeFactor(), Unit.RATE)
                .note("These are the formula and proposals of 2003, not today's filing instructions.");
    }

    private static void addScale(Fields fields, FactorScale scale) {
        fields.rate("small_factor", scale.smallFactor())
                .money("breakpoint", scale.breakpoint())
                .rate("large_factor", scale.largeFactor())
                .text("large_factor_applies_to", scale.isTiered() ? "excess" : "whole");
    }
}
