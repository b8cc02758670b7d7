package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One life's claims in a year, in money, and the layer of them that the insurer pays: the individual distribution
 * {@code I} of Appendix D of the 1994 Health Organizations RBC report. Immutable and thread-safe.
 *
 * <p>Of a claim {@code X} the insurer pays {@code max(0, min(X, retention) - attachmentPoint)}. Both bounds are
 * measured on the whole claim.
 */
public final class ClaimDistribution extends Value {
    private static final long serialVersionUID = 1;

    private static final double LARGEST_CLAIM = 1e15;

    private static final class Fields extends ValueFields {
        private @Nullable EmpiricalDistribution whole;
        private double attachmentPoint;
        private double retention = Double.POSITIVE_INFINITY;
    }

    private final Fields fields;
    private final EmpiricalDistribution paid;

    private ClaimDistribution(Fields fields) {
        super(fields);
        this.fields = fields;
        double largest = whole().value(whole().size() - 1);
        check().notNegative("claims", whole().value(0))
                .that(
                        largest > 0 && largest <= LARGEST_CLAIM,
                        "claims",
                        "above 0 and up to 1e15 at the largest",
                        largest)
                .orThrow();
        check().notNegative("attachmentPoint", attachmentPoint())
                .that(
                        attachmentPoint() < largest,
                        "attachmentPoint",
                        "below the largest claim, " + Checks.show(largest),
                        attachmentPoint())
                .that(
                        retention() > attachmentPoint(),
                        "retention",
                        "above " + Checks.show(attachmentPoint()),
                        retention())
                .orThrow();
        paid = attachmentPoint() == 0 && retention() >= largest ? whole() : whole().map(this::payment);
    }

    /** Claims paid in full, from a sample of lives or from amounts with probabilities. Lives with no claim count. */
    public static ClaimDistribution of(EmpiricalDistribution claims) {
        var fields = new Fields();
        fields.whole = claims;
        return new ClaimDistribution(fields);
    }

    /** For data on claimants alone: this share of lives, above 0 and up to 1, has these claims, and the rest none. */
    public ClaimDistribution withIncidence(double incidence) {
        check().that(incidence > 0 && incidence <= 1, "incidence", "above 0 and at most 1", incidence)
                .orThrow();
        EmpiricalDistribution whole = whole();
        double[] amounts = new double[whole.size() + 1];
        double[] probabilities = new double[whole.size() + 1];
        probabilities[0] = 1 - incidence;
        for (int i = 0; i < whole.size(); i++) {
            amounts[i + 1] = whole.value(i);
            probabilities[i + 1] = incidence * whole.probability(i);
        }
        Fields changed = ValueFields.copy(fields);
        changed.whole = EmpiricalDistribution.of(amounts, probabilities);
        return new ClaimDistribution(changed);
    }

    /** The insurer pays nothing of a life's claims beyond this amount. */
    public ClaimDistribution withRetention(double retention) {
        Fields changed = ValueFields.copy(fields);
        changed.retention = retention;
        return new ClaimDistribution(changed);
    }

    /** The insurer pays only what a life's claims exceed this amount by, as in specific stop loss. */
    public ClaimDistribution withAttachmentPoint(double attachmentPoint) {
        Fields changed = ValueFields.copy(fields);
        changed.attachmentPoint = attachmentPoint;
        return new ClaimDistribution(changed);
    }

    /** The amount of a life's claims above which the insurer starts to pay; zero unless set. */
    public double attachmentPoint() {
        return fields.attachmentPoint;
    }

    /** The amount of a life's claims beyond which the insurer pays no more; infinite unless set. */
    public double retention() {
        return fields.retention;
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
        return whole().expectation(claim -> claim >= attachmentPoint() && claim < retention() ? claim : 0)
                / paid.mean();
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
        return (whole().expectation(claim -> payment(claim * (1 + trendMiss))) / paid.mean() - 1) / trendMiss;
    }

    /**
     * Reasons to doubt the claims or the layer. They compare amounts with one another, so any unit of money will do.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        double mean = whole().mean();
        double claiming = 1 - whole().cumulativeProbability(0);
        return Warnings.collect()
                .when(
                        retention() < mean,
                        () -> "`retention` is " + Warnings.number(retention()) + ", below the mean claim of "
                                + Warnings.number(mean) + ". Check its unit.")
                .when(
                        attachmentPoint() > 0 && paid.mean() < mean / 1000,
                        () ->
                                "`attachmentPoint` leaves the insurer under 0.1% of the claims, so the result rests on the largest few. Check it and the table's tail.")
                .when(
                        claiming < 1e-5,
                        () -> "Only " + Warnings.percent(claiming)
                                + " of lives claim. Check `incidence` and the probabilities.")
                .list();
    }

    private EmpiricalDistribution whole() {
        return requireNonNull(fields.whole);
    }

    private double payment(double claim) {
        return Math.max(0, Math.min(claim, retention()) - attachmentPoint());
    }
}
