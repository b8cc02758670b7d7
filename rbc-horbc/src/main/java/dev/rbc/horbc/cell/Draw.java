package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;

/** One year's two random values, each a fraction of expected claims. Immutable and thread-safe. */
public final class Draw extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private double historical;
        private double portfolio;
    }

    private final Fields fields;

    private Draw(Fields fields) {
        super(fields);
        this.fields = fields;
        check().finite("historical", historical())
                .finite("portfolio", portfolio())
                .orThrow();
    }

    /** A year with this trend miss and, until one is given, no portfolio draw. */
    public static Draw ofHistorical(double historical) {
        var fields = new Fields();
        fields.historical = historical;
        return new Draw(fields);
    }

    /** The same with this portfolio draw. */
    public Draw withPortfolio(double portfolio) {
        Fields changed = ValueFields.copy(fields);
        changed.portfolio = portfolio;
        return new Draw(changed);
    }

    /** The draw from the historical distribution, before leveraging. */
    public double historical() {
        return fields.historical;
    }

    /** The draw from the portfolio distribution. */
    public double portfolio() {
        return fields.portfolio;
    }
}
