package dev.rbc.horbc.tax;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Income tax with carry-back and carry-forward of losses, from Appendix D of the American Academy of Actuaries' Health
 * Organizations RBC report of December 1994. Immutable and thread-safe.
 *
 * <p>The taxable gain is the statutory gain, plus the tax reserve effect, less the loss brought forward. A loss first
 * recovers tax on the unused gains of the carry-back period, oldest first; what is left is carried forward. Nothing
 * precedes the first year.
 *
 * <pre>{@code
 * TaxLedger ledger = TaxModel.standard().openLedger();
 * ledger.post(100).tax();     // 35
 * ledger.post(-160).credit(); // 35, and 60 is carried forward
 * }</pre>
 */
public final class TaxModel extends Value {
    private static final long serialVersionUID = 1;

    private static final int LONGEST_PERIOD = 100;

    private static final class Fields extends ValueFields {
        private double rate = 0.35;
        private int carryBackYears = 3;
        private @Nullable Integer carryForwardYears;
        private double reserveEffect;
    }

    private final Fields fields;

    private TaxModel(Fields fields) {
        super(fields);
        this.fields = fields;
        check().fraction("taxRate", rate())
                .between("carryBackYears", carryBackYears(), 0, LONGEST_PERIOD)
                .between("carryForwardYears", carryForwardYears().orElse(0), 0, LONGEST_PERIOD)
                .between("taxReserveEffect", reserveEffect(), -1, 1)
                .orThrow();
    }

    /** The report's model: 35%, three years back, forward without limit, no tax reserve effect. */
    public static TaxModel standard() {
        return builder().build();
    }

    /** The report's model at another rate, given as a fraction. */
    public static TaxModel of(double rate) {
        return builder().rate(rate).build();
    }

    /** No tax and so no credits. */
    public static TaxModel none() {
        return of(0);
    }

    /** A builder that starts from the report's model. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from this model. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** Starts the tax account of a company with no past gains or losses. */
    public TaxLedger openLedger() {
        return new TaxLedger(this);
    }

    /** The tax rate, as a fraction. */
    public double rate() {
        return fields.rate;
    }

    /** How many earlier years' gains a loss can recover tax on. */
    public int carryBackYears() {
        return fields.carryBackYears;
    }

    /** How many later years' gains a loss can be set against; empty when there is no limit. */
    public OptionalInt carryForwardYears() {
        return fields.carryForwardYears == null ? OptionalInt.empty() : OptionalInt.of(fields.carryForwardYears);
    }

    /** The yearly increase in statutory reserves less that in tax reserves, as a fraction of premium. */
    public double reserveEffect() {
        return fields.reserveEffect;
    }

    /**
     * The parameters that are outside their usual range.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .usualRate("taxRate", rate(), rate() == 0 ? 0 : 0.05, 0.55)
                .usual("carryBackYears", carryBackYears(), 0, 10)
                .usual("carryForwardYears", carryForwardYears().orElse(0), 0, 30)
                .usualRate("taxReserveEffect", reserveEffect(), -0.2, 0.2)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The tax rate, as a fraction from 0 to 1. The default is 0.35. */
        public Builder rate(double rate) {
            fields.rate = rate;
            return this;
        }

        /** How many earlier years' gains a loss can recover tax on, from 0 to 100. The default is 3. */
        public Builder carryBackYears(int years) {
            fields.carryBackYears = years;
            return this;
        }

        /** The years, from 0 to 100, after which a loss expires; the oldest is used first. No limit by default. */
        public Builder carryForwardYears(int years) {
            fields.carryForwardYears = years;
            return this;
        }

        /** Losses never expire. */
        public Builder carryForwardWithoutLimit() {
            fields.carryForwardYears = null;
            return this;
        }

        /** What is added to the taxable gain, as a fraction of premium from -1 to 1. The default is 0. */
        public Builder reserveEffect(double shareOfPremium) {
            fields.reserveEffect = shareOfPremium;
            return this;
        }

        /**
         * Checks the parameters.
         *
         * @throws dev.rbc.faults.InvalidInputException with every parameter that is out of range
         */
        public TaxModel build() {
            return new TaxModel(ValueFields.copy(fields));
        }
    }
}
