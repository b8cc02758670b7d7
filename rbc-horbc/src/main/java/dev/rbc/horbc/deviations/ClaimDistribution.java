package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.EmpiricalDistribution;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One life's claims in a year, in money, and the layer of them that the insurer pays: the individual distribution
 * {@code I} of Appendix D of the 1994 Health Organizations RBC report. Immutable and thread-safe.
 *
 * <p>Of a claim {@code X} the insurer pays {@code max(0, min(X, retention) - attachmentPoint)}. Both bounds are
 * measured on the whole claim.
 */
public final class ClaimDistribution implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double LARGEST_CLAIM = 1e15;

    private final EmpiricalDistribution whole;
    private final double attachmentPoint;
    private final double retention;
    private final EmpiricalDistribution paid;

    private ClaimDistribution(EmpiricalDistribution whole, double attachmentPoint, double retention) {
        double largest = whole.value(whole.size() - 1);
        check().notNegative("claims", whole.value(0))
                .that(
                        largest > 0 && largest <= LARGEST_CLAIM,
                        "claims",
                        "above 0 and up to 1e15 at the largest",
                        largest)
                .orThrow();
        check().notNegative("attachmentPoint", attachmentPoint)
                .that(
                        attachmentPoint < largest,
                        "attachmentPoint",
                        "below the largest claim, " + Checks.show(largest),
                        attachmentPoint)
                .that(retention > attachmentPoint, "retention", "above " + Checks.show(attachmentPoint), retention)
                .orThrow();
        this.whole = whole;
        this.attachmentPoint = attachmentPoint;
        this.retention = retention;
        paid = attachmentPoint == 0 && retention >= largest ? whole : whole.map(this::payment);
    }

    /** Claims paid in full, from a sample of lives or from amounts with probabilities. Lives with no claim count. */
    public static ClaimDistribution of(EmpiricalDistribution claims) {
        return new ClaimDistribution(claims, 0, Double.POSITIVE_INFINITY);
    }

    /** For data on claimants alone: this share of lives, above 0 and up to 1, has these claims, and the rest none. */
    public ClaimDistribution withIncidence(double incidence) {
        check().that(incidence > 0 && incidence <= 1, "incidence", "above 0 and at most 1", incidence)
                .orThrow();
        double[] amounts = new double[whole.size() + 1];
        double[] probabilities = new double[whole.size() + 1];
        probabilities[0] = 1 - incidence;
        for (int i = 0; i < whole.size(); i++) {
            amounts[i + 1] = whole.value(i);
            probabilities[i + 1] = incidence * whole.probability(i);
        }
        return new ClaimDistribution(EmpiricalDistribution.of(amounts, probabilities), attachmentPoint, retention);
    }

    /** The insurer pays nothing of a life's claims beyond this amount. */
    public ClaimDistribution withRetention(double retention) {
        return new ClaimDistribution(whole, attachmentPoint, retention);
    }

    /** The insurer pays only what a life's claims exceed this amount by, as in specific stop loss. */
    public ClaimDistribution withAttachmentPoint(double attachmentPoint) {
        return new ClaimDistribution(whole, attachmentPoint, retention);
    }

    /** The amount of a life's claims above which the insurer starts to pay; zero unless set. */
    public double attachmentPoint() {
        return attachmentPoint;
    }

    /** The amount of a life's claims beyond which the insurer pays no more; infinite unless set. */
    public double retention() {
        return retention;
    }

    /** What the insurer pays for one life. */
    public EmpiricalDistribution paid() {
        return paid;
    }

    /**
     * The variance of the portfolio distribution, {@code Var(I) / (lives * mean(I)^2)}.
     *
     * @param lives above 0; an average exposure need not be whole
     */
    public double portfolioVariance(double lives) {
        check().positive("lives", lives).orThrow();
        double mean = paid.mean();
        return paid.variance() / (lives * mean * mean);
    }

    /**
     * The stop-loss leveraging factor: how many percent the payments rise when every claim rises by one percent, in the
     * limit of a small rise. It is {@code E[X; attachmentPoint <= X < retention] / mean(I)}: 1 with no layer, more
     * above an attachment point, and less under a retention.
     */
    public double trendLeverage() {
        return whole.expectation(claim -> claim >= attachmentPoint && claim < retention ? claim : 0) / paid.mean();
    }

    /**
     * The stop-loss leveraging factor at a trend miss of a given size: the relative change in payments over the miss.
     *
     * @param trendMiss a fraction between -1 and 1, and not 0
     */
    public double trendLeverage(double trendMiss) {
        check().inside("trendMiss", trendMiss, -1, 1)
                .that(trendMiss != 0, "trendMiss", "other than 0", trendMiss)
                .orThrow();
        return (whole.expectation(claim -> payment(claim * (1 + trendMiss))) / paid.mean() - 1) / trendMiss;
    }

    private double payment(double claim) {
        return Math.max(0, Math.min(claim, retention) - attachmentPoint);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClaimDistribution that
                && whole.equals(that.whole)
                && Double.compare(attachmentPoint, that.attachmentPoint) == 0
                && Double.compare(retention, that.retention) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(whole, attachmentPoint, retention);
    }

    @Override
    public String toString() {
        return "ClaimDistribution[" + whole + ", attachmentPoint=" + attachmentPoint + ", retention=" + retention + "]";
    }
}
