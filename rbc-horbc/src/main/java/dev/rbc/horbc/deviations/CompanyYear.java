package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;

import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One company's experience in one year, for a {@link HistoricalDistribution}. Immutable and thread-safe. */
public final class CompanyYear extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private String company = "";
        private int year;
        private double premium;
        private double lossRatio;
        private @Nullable Double statisticalVariance;
    }

    private final Fields fields;

    private CompanyYear(Fields fields) {
        super(fields);
        this.fields = fields;
        check().that(!company().isBlank(), "company", "a name", "blank")
                .between("year", year(), 0, 9999)
                .positive("premium", premium())
                .between("lossRatio", lossRatio(), -10, 10)
                .notNegative("statisticalVariance", statisticalVariance().orElse(0))
                .orThrow();
    }

    /**
     * A year with no statistical variance to take out.
     *
     * @param premium above zero, in money
     * @param lossRatio claims over premium, a fraction from -10 to 10
     * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
     */
    public static CompanyYear of(String company, int year, double premium, double lossRatio) {
        var fields = new Fields();
        fields.company = company;
        fields.year = year;
        fields.premium = premium;
        fields.lossRatio = lossRatio;
        return new CompanyYear(fields);
    }

    /** The same with {@code Var(theta)} at the company's size, as from {@link ClaimDistribution#portfolioVariance}. */
    public CompanyYear withStatisticalVariance(double variance) {
        Fields changed = ValueFields.copy(fields);
        changed.statisticalVariance = variance;
        return new CompanyYear(changed);
    }

    /** The company's name. */
    public String company() {
        return fields.company;
    }

    /** The calendar year. */
    public int year() {
        return fields.year;
    }

    /** The premium, in money. */
    public double premium() {
        return fields.premium;
    }

    /** Claims over premium. */
    public double lossRatio() {
        return fields.lossRatio;
    }

    /** The variance of the portfolio distribution at this year's size, if given. */
    public OptionalDouble statisticalVariance() {
        return fields.statisticalVariance == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(fields.statisticalVariance);
    }
}
