package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One company's experience in one year, for a {@link HistoricalDistribution}. Immutable and thread-safe. */
public final class CompanyYear {
    private final String company;
    private final int year;
    private final double premium;
    private final double lossRatio;
    private final @Nullable Double statisticalVariance;

    private CompanyYear(String company, int year, double premium, double lossRatio, @Nullable Double variance) {
        check().that(!company.isBlank(), "company", "a name", "blank")
                .between("year", year, 0, 9999)
                .positive("premium", premium)
                .between("lossRatio", lossRatio, -10, 10)
                .notNegative("statisticalVariance", Objects.requireNonNullElse(variance, 0.0))
                .orThrow();
        this.company = company;
        this.year = year;
        this.premium = premium;
        this.lossRatio = lossRatio;
        statisticalVariance = variance;
    }

    /**
     * A year with no statistical variance to take out.
     *
     * @param premium above zero, in money
     * @param lossRatio claims over premium, a fraction from -10 to 10
     */
    public static CompanyYear of(String company, int year, double premium, double lossRatio) {
        return new CompanyYear(company, year, premium, lossRatio, null);
    }

    /** The same with {@code Var(theta)} at the company's size, as from {@link ClaimDistribution#portfolioVariance}. */
    public CompanyYear withStatisticalVariance(double variance) {
        return new CompanyYear(company, year, premium, lossRatio, variance);
    }

    /** The company's name. */
    public String company() {
        return company;
    }

    /** The calendar year. */
    public int year() {
        return year;
    }

    /** The premium, in money. */
    public double premium() {
        return premium;
    }

    /** Claims over premium. */
    public double lossRatio() {
        return lossRatio;
    }

    /** The variance of the portfolio distribution at this year's size, if given. */
    public OptionalDouble statisticalVariance() {
        return statisticalVariance == null ? OptionalDouble.empty() : OptionalDouble.of(statisticalVariance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompanyYear that
                && company.equals(that.company)
                && year == that.year
                && Double.compare(premium, that.premium) == 0
                && Double.compare(lossRatio, that.lossRatio) == 0
                && Objects.equals(statisticalVariance, that.statisticalVariance);
    }

    @Override
    public int hashCode() {
        return Objects.hash(company, year, premium, lossRatio, statisticalVariance);
    }

    @Override
    public String toString() {
        return "CompanyYear[" + company + ", " + year + ", premium=" + premium + ", lossRatio=" + lossRatio + "]";
    }
}
