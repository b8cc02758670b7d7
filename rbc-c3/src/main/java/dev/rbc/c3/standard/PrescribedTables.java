package dev.rbc.c3.standard;

import static dev.rbc.checks.Checks.check;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CaseFormat;
import com.google.common.io.Resources;
import dev.rbc.checks.Checks;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The tables and figures that one edition of VM-21 prescribes. Those of the NAIC Valuation Manual of January 1, 2026 are
 * built in, and any of them can be replaced under another label. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class PrescribedTables extends Value {
    private static final long serialVersionUID = 1;
    private static final String LABEL_2026 = "2026";
    private static final PrescribedTables EDITION_2026 = new PrescribedTables(read2026());

    private static final class Fields extends ValueFields {
        String edition = LABEL_2026;
        Map<PrescribedTable, List<List<Double>>> tables = new EnumMap<>(PrescribedTable.class);
        Map<PrescribedFigure, Double> figures = new EnumMap<>(PrescribedFigure.class);

        Fields withOwnMaps() {
            Fields copy = copy(this);
            copy.tables = new EnumMap<>(tables);
            copy.figures = new EnumMap<>(figures);
            return copy;
        }
    }

    private final Fields fields;

    private PrescribedTables(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().that(!edition().isBlank(), "edition", "a label that is not blank", edition());
        fields.figures.forEach((figure, value) -> figure.require(checks, argument(figure), value));
        fields.tables.forEach((table, rows) -> require(checks, table, rows));
        checks.orThrow();
    }

    private static String argument(Enum<?> part) {
        return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, part.name());
    }

    private static void require(Checks checks, PrescribedTable table, List<List<Double>> rows) {
        List<String> columns = table.columns();
        String name = argument(table);
        checks.that(!rows.isEmpty(), name, "a table of at least one row", "empty");
        double before = -1;
        for (List<Double> row : rows) {
            if (row.size() != columns.size()) {
                checks.fault(name, "must have rows of " + columns + ", but has " + row);
                return;
            }
            double key = row.get(0);
            double steps = table.isByAge() ? key : 100 * key;
            if (!(key >= 0 && key > before && key <= (table.isByAge() ? 150 : 10))
                    || Math.abs(steps - Math.rint(steps)) > 1e-9) {
                String keys = table.isByAge() ? "whole years from 0 to 150" : "whole percentages from 0 to 10 (1000%)";
                checks.fault(
                        name, "must have " + columns.get(0) + " rising in " + keys + ", but has " + Checks.show(key));
                return;
            }
            before = key;
            double most = table == PrescribedTable.MORTALITY_FACTORS ? 10 : 1;
            for (int column = 1; column < row.size(); column++) {
                if (!(row.get(column) >= 0 && row.get(column) <= most)) {
                    checks.fault(
                            name,
                            "must have " + columns.get(column) + " from 0 to " + Checks.show(most) + ", but has "
                                    + Checks.show(row.get(column)) + " in the row from " + Checks.show(key));
                    return;
                }
            }
        }
    }

    private static Fields read2026() {
        Fields fields = new Fields();
        for (PrescribedFigure figure : PrescribedFigure.values()) {
            fields.figures.put(figure, figure.in2026());
        }
        for (PrescribedTable table : PrescribedTable.values()) {
            String file = "vm21-2026-" + table.name().toLowerCase(Locale.ROOT) + ".csv";
            try {
                fields.tables.put(
                        table,
                        Resources.readLines(requireNonNull(PrescribedTables.class.getResource(file)), UTF_8).stream()
                                .skip(1)
                                .map(line -> Arrays.stream(line.split(",", -1))
                                        .map(Double::valueOf)
                                        .toList())
                                .toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return fields;
    }

    /** Those of the Valuation Manual of January 1, 2026. */
    public static PrescribedTables edition2026() {
        return EDITION_2026;
    }

    /** A builder that starts from these tables and figures. */
    public Builder toBuilder() {
        return new Builder(fields.withOwnMaps());
    }

    /** The label of the edition, which a result shows. */
    public String edition() {
        return fields.edition;
    }

    /** A table's rows in rising order of key, each with a value for every one of {@link PrescribedTable#columns()}. */
    public List<List<Double>> rows(PrescribedTable table) {
        return requireNonNull(fields.tables.get(table));
    }

    /** The value of a single figure. */
    public double figure(PrescribedFigure figure) {
        return requireNonNull(fields.figures.get(figure));
    }

    @Override
    public String toString() {
        return "PrescribedTables[" + edition() + "]";
    }

    /** Collects the changes, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The label, which is not blank. It must change from "2026" if anything else does. */
        public Builder edition(String edition) {
            fields.edition = requireNonNull(edition, "edition");
            return this;
        }

        /**
         * Replaces a table. Keys rise from row to row: ages from 0 to 150, or ratios in whole percentages from 0 to 10.
         * Rates are from 0 to 1, and mortality factors from 0 to 10.
         */
        public Builder table(PrescribedTable table, List<List<Double>> rows) {
            fields.tables.put(table, rows.stream().map(List::copyOf).toList());
            return this;
        }

        /** Replaces a figure, within the range that {@link PrescribedFigure} gives for it. */
        public Builder figure(PrescribedFigure figure, double value) {
            fields.figures.put(figure, value);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each table or figure that is out of its range, or if
         *     changed ones still bear the built-in label
         */
        public PrescribedTables build() {
            PrescribedTables tables = new PrescribedTables(fields.withOwnMaps());
            if (tables.edition().equals(LABEL_2026) && !tables.equals(EDITION_2026)) {
                check().fault("edition", "must be a label of your own, as the tables differ from those of 2026")
                        .orThrow();
            }
            return tables;
        }
    }
}
