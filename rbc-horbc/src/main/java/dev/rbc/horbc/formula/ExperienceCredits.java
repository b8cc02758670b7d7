package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.ExperienceCredit;

/** I.I: the credit for a reserve, retrospective premium or dividend that belongs to one block. */
final class ExperienceCredits {
    private ExperienceCredits() {}

    /** {@code attributed} is C-2 with the block less C-2 without it. */
    static void apply(FormulaFactors factors, ExperienceCredit credit, double attributed, Lines lines) {
        String description = switch (credit.type()) {
            case STABILIZATION_RESERVE -> "Rate stabilization reserve";
            case FEDERAL_RESERVE -> "Reserve held by a federal agency";
            case SECURED_RETROSPECTIVE_PREMIUM, UNSECURED_RETROSPECTIVE_PREMIUM -> "Retrospective premium";
            case DIVIDEND -> "Dividends";
        };
        String denial = switch (credit.standing()) {
            case QUALIFIED -> "";
            case NOT_AT_RISK -> "the money is not wholly available to meet unexpected losses";
            case NOT_CERTIFIED -> "the prospective premium is not certified as self-supporting";
            case NOT_SELF_SUPPORTING -> "the prospective premium is not self-supporting";
        };
        if (!denial.isEmpty()) {
            lines.deny("I.I", description, credit.amount(), denial);
            return;
        }
        double retained = retainedShare(factors, credit);
        double limit = Math.max(0, attributed - retained * credit.premium());
        String note = (credit.amount() > limit ? Lines.dollars(credit.amount()) + " is limited to" : "within")
                + " the attributed " + Lines.dollars(attributed) + " less " + Lines.percent(retained) + " of premium";
        lines.add("I.I", description, Math.min(credit.amount(), limit), -1, note);
    }

    private static double retainedShare(FormulaFactors factors, ExperienceCredit credit) {
        double lives = (double) credit.livesPerPolicy();
        double share = factors.factor(Factor.RETAINED_PREMIUM)
                * (factors.factor(Factor.RETAINED_PREMIUM_LIVES) + lives)
                / lives;
        return credit.type() == ExperienceCredit.Type.UNSECURED_RETROSPECTIVE_PREMIUM
                ? Math.max(share, factors.factor(Factor.UNSECURED_RETAINED_PREMIUM))
                : share;
    }
}
