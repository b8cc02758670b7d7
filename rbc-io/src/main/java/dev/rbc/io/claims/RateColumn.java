package dev.rbc.io.claims;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.util.List;
import java.util.regex.Pattern;

/** A rate that a table may give as a fraction under its name, or in percent under its name and "percent". */
record RateColumn(Column fraction, Column percent) {
    private static final Pattern PERCENT = Pattern.compile("(?i)%|percent|pct");

    static boolean saysPercent(String header) {
        return PERCENT.matcher(header).find();
    }

    /** A rate that the table may lack. */
    static RateColumn optional(String name) {
        return new RateColumn(Column.optional(name), Column.optional(name + "_percent"));
    }

    /** The column that the user named, which holds fractions or figures with a percent sign. */
    static RateColumn named(String header) {
        Column column = Column.required(header);
        return new RateColumn(column, column);
    }

    List<Column> columns() {
        return fraction.equals(percent) ? List.of(fraction) : List.of(fraction, percent);
    }

    boolean isIn(TableReader table) {
        return table.has(fraction) || table.has(percent);
    }

    Column in(TableReader table) {
        return table.has(fraction) ? fraction : percent;
    }

    double read(TableReader table, Row row) {
        return table.has(fraction) ? row.rate(fraction) : row.percent(percent);
    }
}
