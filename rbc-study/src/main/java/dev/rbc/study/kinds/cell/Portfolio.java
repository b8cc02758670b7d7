package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;

/** A portfolio distribution with the individual claims that it came from. */
record Portfolio(ClaimDistribution claims, PortfolioDistribution distribution) {
    /** Reads {@code lives} and the claims, which are a study of their own or part of a cell. */
    static Checked<Portfolio> read(Section keys) {
        long lives = keys.get("lives").longInteger();
        Checked<ClaimDistribution> claims = ClaimsKeys.read(keys);
        return keys.build(() -> new Portfolio(claims.get(), PortfolioDistribution.of(claims.get(), lives)));
    }
}
