package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.formula.FactorScale;
import dev.rbc.diltc.formula.FormulaAlternatives;
import dev.rbc.diltc.formula.LtcExposure;
import dev.rbc.diltc.formula.LtcFormula;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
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

/** {@code ltc-formula}: from the model's required surplus to formula factors, and what they charge given blocks. */
final class FormulaKind implements StudyKind {
    private record Block(String name, LtcExposure exposure) {}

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
        // Its optional inputs are all at the builder's defaults.
        FormulaAlternatives defaults = FormulaAlternatives.builder()
                .smallBlockSurplus(1)
                .largeBlockSurplus(1)
                .build();
        FormulaAlternatives.Builder builder = FormulaAlternatives.builder()
                .smallBlockSurplus(study.rate("small_block_surplus"))
                .largeBlockSurplus(study.rate("large_block_surplus"))
                .lossRatio(study.rate("loss_ratio", defaults.lossRatio()))
                .claimReserveFactor(study.rate("claim_reserve_factor", defaults.claimReserveFactor()))
                .claimReserveRatio(study.rate("claim_reserve_ratio", defaults.claimReserveRatio()))
                .premiumBreak(study.number("premium_break", defaults.premiumBreak()))
                .claimsBreak(study.number("claims_break", defaults.claimsBreak()))
                .claimsShare(study.rate("claims_share", defaults.claimsShare()))
                .newFormulaWeight(study.rate("new_formula_weight", defaults.newFormulaWeight()))
                .smallFactorCap(study.number("small_factor_cap", defaults.smallFactorCap()));
        study.optional("typical_large_premium").ifPresent(amount -> builder.typicalLargePremium(amount.number()));
        study.optional("typical_large_claims").ifPresent(amount -> builder.typicalLargeClaims(amount.number()));
        Checked<FormulaAlternatives> alternatives = study.build(builder::build);
        List<Checked<Block>> blocks =
                study.sectionsOrNone("blocks").stream().map(FormulaKind::block).toList();
        return () -> report(alternatives.get(), Checked.all(blocks));
    }

    private static Map<String, LtcFormula> formulas(FormulaAlternatives alternatives) {
        Map<String, LtcFormula> formulas = new LinkedHashMap<>();
        formulas.put("in_force_2003", LtcFormula.inForce2003());
        formulas.put("premium_based", alternatives.premiumBased());
        formulas.put("claim_based", alternatives.claimBased());
        formulas.put("split", alternatives.split());
        formulas.put("blended", alternatives.blended());
        formulas.put("capped", alternatives.capped());
        return formulas;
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

    private static Result report(FormulaAlternatives alternatives, List<Block> blocks) {
        Map<String, LtcFormula> formulas = formulas(alternatives);
        FactorScale onPremium = alternatives.premiumFactors();
        FactorScale onClaims = alternatives.claimFactors();
        var result = new Result("Long-term care formula alternatives").warnAll(alternatives.warnings());
        addScale(result.record("premium_factors"), onPremium);
        addScale(result.record("claim_factors"), onClaims);
        addScale(result.record("capped_premium_factors"), alternatives.cappedPremiumFactors());
        addScale(result.record("capped_claim_factors"), alternatives.cappedClaimFactors());
        Records rows = result.list("blocks");
        for (Block block : blocks) {
            alternatives
                    .warnings(block.exposure())
                    .forEach(warning -> result.warn("Block " + block.name() + ": " + warning));
            Fields row = rows.add().text("name", block.name());
            formulas.forEach((key, formula) -> row.money(key, formula.charge(block.exposure())));
        }
        result.chart(new BarChart("Factors", Axis.of("Factor", Unit.RATE), List.of("On premium", "On claims"))
                .bars("Small", new double[] {onPremium.smallFactor(), onClaims.smallFactor()})
                .bars("Large", new double[] {onPremium.largeFactor(), onClaims.largeFactor()}));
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
        return result.headline("Premium factor, small blocks", onPremium.smallFactor(), Unit.RATE)
                .headline("Premium factor, large blocks", onPremium.largeFactor(), Unit.RATE)
                .note("These are the formula and proposals of 2003, not today's filing instructions.");
    }

    private static void addScale(Fields fields, FactorScale scale) {
        fields.rate("small_factor", scale.smallFactor())
                .money("breakpoint", scale.breakpoint())
                .rate("large_factor", scale.largeFactor())
                .text("large_factor_applies_to", scale.isTiered() ? "excess" : "whole");
    }
}
