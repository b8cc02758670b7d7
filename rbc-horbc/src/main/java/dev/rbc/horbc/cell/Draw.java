package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One year's two random values, each a fraction of expected claims. Immutable and thread-safe. */
public final class Draw {
    private final double historical;
    private final double portfolio;

    private Draw(double historical, double portfolio) {
        check().finite("historical", historical).finite("portfolio", portfolio).orThrow();
        this.historical = historical;
        this.portfolio = portfolio;
    }

    /** A year with this trend miss and, until one is given, no portfolio draw. */
    public static Draw ofHistorical(double historical) {
        return new Draw(historical, 0);
    }

    /** The same with this portfolio draw. */
    public Draw withPortfolio(double portfolio) {
        return new Draw(historical, portfolio);
    }

    /** The draw from the historical distribution, before leveraging. */
    public double historical() {
        return historical;
    }

    /** The draw from the portfolio distribution. */
    public double portfolio() {
        return portfolio;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Draw that
                && Double.compare(historical, that.historical) == 0
                && Double.compare(portfolio, that.portfolio) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(historical, portfolio);
    }

    @Override
    public String toString() {
        return "Draw[historical=" + historical + ", portfolio=" + portfolio + "]";
    }
}
