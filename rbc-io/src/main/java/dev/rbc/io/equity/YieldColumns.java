package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.equity.AcademyGenerator;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.formats.RawRow;
import dev.rbc.io.formats.TableReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the par yields of a long table by their headers, such as "US Treasury 10 Year Yield - Coupon" or "UST_3m". */
final class YieldColumns {
    private static final String WORDS = "(?:(?:us|ust|treasury|tsy|cmt|yield|rate|par|coupon|spot|zero|percent) ?)*";
    private static final Pattern HEADER =
            Pattern.compile(WORDS + "(\\d+(?:\\.\\d+)?) ?(?:(m|mo|months?)|y|yrs?|years?)(?: " + WORDS + ")?");
    private static final Pattern SPOT = Pattern.compile("(?i)spot|zero");

    /** The scenario, the month and ten yields. */
    private static final int ACADEMY_WIDTH = 2 + AcademyGenerator.TERMS.size();

    private YieldColumns() {}

    static boolean isYield(Column column) {
        return term(column).isPresent();
    }

    /** Whether the table is the Academy's one file of all yields, which has no header. Only it has a column of months. */
    static boolean isAcademyFile(ScenarioTable table) {
        List<RawRow> rows = TableReader.rawRows(table.source(), 2);
        return rows.size() == 2
                && rows.stream().allMatch(row -> row.cells().size() == ACADEMY_WIDTH)
                && Numbers.parseWhole(rows.get(0).cell(0)).orElse(0) > 0
                && rows.get(0).cell(0).equals(rows.get(1).cell(0))
                && Numbers.parseWhole(rows.get(0).cell(1)).orElse(-2) + 1
                        == Numbers.parseWhole(rows.get(1).cell(1)).orElse(0);
    }

    static LongTable openAcademyFile(ScenarioTable table) {
        TableReader reader = TableReader.openMatrix(table.source());
        return new LongTable(
                reader,
                reader.columns().get(0).as("scenario"),
                reader.columns().get(1).as("month"));
    }

    /** The column of each term in years. */
    static Map<Double, Column> find(LongTable table) {
        Map<Double, Column> columns = new TreeMap<>();
        List<Column> all = table.columns();
        if (all.size() == ACADEMY_WIDTH
                && all.stream().allMatch(column -> column.name().isEmpty())) {
            AcademyGenerator.TERMS.forEach(term -> columns.put(term, all.get(2 + columns.size())));
            return columns;
        }
        for (Column column : all) {
            term(column).filter(term -> !isSpot(column)).ifPresent(term -> {
                Column other = columns.put(term, column);
                if (other != null) {
                    throw table.fault("has two yields at " + show(term) + " years, '" + other.name() + "' and '"
                            + column.name() + "'; add the one that is not meant to ignore_columns");
                }
            });
        }
        if (columns.isEmpty()) {
            throw table.fault(
                    "has no header that names a par yield's term, as '10 Year Yield - Coupon' and 'UST_3m' do;"
                            + " set columns to each term in years and its header, from "
                            + LongTable.listed(all.stream().map(Column::name).toList()));
        }
        return columns;
    }

    /** A column that the user gave for a term, which must not say that it is something else. */
    static Column named(LongTable table, double term, String header) {
        Column column = table.column(header)
                .orElseThrow(() -> table.fault("has no column '" + header + "'; it has "
                        + LongTable.listed(
                                table.columns().stream().map(Column::name).toList())));
        term(column).filter(own -> Math.abs(own - term) > 0.01).ifPresent(own -> {
            throw table.fault("has the yield at " + show(own) + " years in '" + column.name() + "', but columns gives"
                    + " it for " + show(term) + "; terms are in years");
        });
        if (isSpot(column)) {
            table.source()
                    .note("'" + column.name() + "' was read as a par yield; give the coupon yield's column instead");
        }
        return column;
    }

    private static boolean isSpot(Column column) {
        return SPOT.matcher(column.name()).find();
    }

    private static Optional<Double> term(Column column) {
        String words = column.name()
                .toLowerCase(Locale.ROOT)
                .replace("u.s.", "us")
                .replaceAll("[^a-z0-9.]+", " ")
                .strip();
        Matcher header = HEADER.matcher(words);
        return header.matches()
                ? Optional.of(Double.parseDouble(header.group(1)) / (header.group(2) == null ? 1 : 12))
                : Optional.empty();
    }
}
