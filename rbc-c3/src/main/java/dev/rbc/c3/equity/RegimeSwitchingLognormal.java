package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;

/**
 * The lognormal model with two regimes, RSLN-2. A month's log return is normal with the mean and standard deviation of
 * that month's regime. The regime is a Markov chain that starts from its stationary distribution. All parameters are
 * monthly. Immutable and thread-safe.
 */
public final class RegimeSwitchingLognormal extends Value implements FundModel {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double mu1 = Double.NaN;
        double sigma1 = Double.NaN;
        double p12 = Double.NaN;
        double mu2 = Double.NaN;
        double sigma2 = Double.NaN;
        double p21 = Double.NaN;
    }

    private final Fields fields;

    private RegimeSwitchingLognormal(Fields fields) {
        super(fields);
        this.fields = fields;
        check().between("mu1", fields.mu1, -0.5, 0.5)
                .inside("sigma1", fields.sigma1, 0, 0.5)
                .fraction("p12", fields.p12)
                .between("mu2", fields.mu2, -0.5, 0.5)
                .inside("sigma2", fields.sigma2, 0, 0.5)
                .fraction("p21", fields.p21)
                .that(
                        fields.p12 != 0 || fields.p21 != 0,
                        "p21",
                        "above 0 when p12 is 0, or no regime can be drawn to start in",
                        fields.p21)
                .orThrow();
    }

    /** The American Academy of Actuaries' parameters for diversified US equity with a 9.6% expected return (2005). */
    public static RegimeSwitchingLognormal academy2005() {
        return builder()
                .mu1(0.010675)
                .sigma1(0.034126)
                .p12(0.039219)
                .mu2(-0.013616)
                .sigma2(0.060858)
                .p21(0.193709)
                .build();
    }

    /** Starts with nothing set: all six parameters are required. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these parameters. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The mean log return in regime 1. */
    public double mu1() {
        return fields.mu1;
    }

    /** The standard deviation of the log return in regime 1. */
    public double sigma1() {
        return fields.sigma1;
    }

    /** The probability of moving from regime 1 to regime 2. */
    public double p12() {
        return fields.p12;
    }

    /** The mean log return in regime 2. */
    public double mu2() {
        return fields.mu2;
    }

    /** The standard deviation of the log return in regime 2. */
    public double sigma2() {
        return fields.sigma2;
    }

    /** The probability of moving from regime 2 to regime 1. */
    public double p21() {
        return fields.p21;
    }

    /** The long-run share of months spent in regime 1: {@code p21 / (p12 + p21)}. */
    public double shareInRegime1() {
        return p21() / (p12() + p21());
    }

    /** The exact distribution of wealth after 1 to 1,800 months, mixed over the number of them spent in regime 1. */
    public WealthDistribution wealth(int months) {
        double[] weights = monthsInRegime1(Horizon.checked(months));
        double[] means = new double[months + 1];
        double[] variances = new double[months + 1];
        for (int first = 0; first <= months; first++) {
            means[first] = first * mu1() + (months - first) * mu2();
            variances[first] = first * sigma1() * sigma1() + (months - first) * sigma2() * sigma2();
        }
        return new WealthDistribution(weights, means, variances);
    }

    private double[] monthsInRegime1(int months) {
        // Cell r holds the probability of r months in regime 1 so far, and of now being in that array's regime.
        double[] inFirst = new double[months + 1];
        double[] inSecond = new double[months + 1];
        inFirst[1] = shareInRegime1();
        inSecond[0] = 1 - shareInRegime1();
        for (int month = 2; month <= months; month++) {
            for (int count = month - 1; count >= 0; count--) {
                inFirst[count + 1] = inFirst[count] * (1 - p12()) + inSecond[count] * p21();
                inSecond[count] = inFirst[count] * p12() + inSecond[count] * (1 - p21());
            }
        }
        for (int count = 0; count <= months; count++) {
            inFirst[count] += inSecond[count];
        }
        return inFirst;
    }

    @Override
    public List<String> warnings() {
        double first = shareInRegime1();
        double variance = first * sigma1() * sigma1() + (1 - first) * sigma2() * sigma2();
        double drift = 12 * (first * mu1() + (1 - first) * mu2() + variance / 2);
        return Warnings.collect()
                .usualRate("mu1", mu1(), -0.12, 0.05)
                .usualRate("sigma1", sigma1(), 0.001, 0.2)
                .usualRate("mu2", mu2(), -0.12, 0.05)
                .usualRate("sigma2", sigma2(), 0.001, 0.2)
                .when(
                        p12() + p21() > 1,
                        () -> "`p12` and `p21` add up to more than 1, so the regimes alternate and do not persist."
                                + " They are the chances of leaving a regime in a month, not of staying in it.")
                .addAll(UsualReturns.warnings(drift, Math.sqrt(12 * variance), "The parameters are monthly."))
                .list();
    }

    /** Collects the parameters. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The mean of a month's log return in regime 1, from −0.5 to 0.5. */
        public Builder mu1(double mu1) {
            fields.mu1 = mu1;
            return this;
        }

        /** Its standard deviation, above 0 and below 0.5. */
        public Builder sigma1(double sigma1) {
            fields.sigma1 = sigma1;
            return this;
        }

        /** The probability of moving from regime 1 to regime 2 in a month, from 0 to 1. */
        public Builder p12(double p12) {
            fields.p12 = p12;
            return this;
        }

        /** The mean of a month's log return in regime 2, from −0.5 to 0.5. */
        public Builder mu2(double mu2) {
            fields.mu2 = mu2;
            return this;
        }

        /** Its standard deviation, above 0 and below 0.5. */
        public Builder sigma2(double sigma2) {
            fields.sigma2 = sigma2;
            return this;
        }

        /** The probability of moving from regime 2 to regime 1 in a month, from 0 to 1. */
        public Builder p21(double p21) {
            fields.p21 = p21;
            return this;
        }

        /**
         * Checks the parameters.
         *
         * @throws InvalidInputException naming each parameter that is not set or is out of its range
         */
        public RegimeSwitchingLognormal build() {
            return new RegimeSwitchingLognormal(ValueFields.copy(fields));
        }
    }
}
