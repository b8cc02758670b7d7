package dev.rbc.io.mortality;

import static dev.rbc.io.mortality.RateRows.AGE;
import static dev.rbc.io.mortality.RateRows.SEX;
import static dev.rbc.io.mortality.RateRows.YEAR;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rates from a CSV, TSV or xlsx table that has a row for each age. */
final class RateColumns {
    /** The title of the Human Mortality Database's files of m(x), whose columns name only a sex. */
    private static final Pattern CENTRAL_RATES = Pattern.compile("(?i)death rates \\((period|cohort) \\d+x\\d+\\)");

    private static final Column ATTAINED = Column.optional("attained age", "att. age", "ultimate age");
    private static final int EARLIEST_YEAR = 1800;

    private final TableReader reader;
    private final TableSource source;
    private final RateKind kind;
    private final RateChoice choice;
    private final RateRows rows;
    private final ColumnChoice columns;
    private final String title;

    RateColumns(TableSource given, RateKind kind, RateChoice choice) {
        this.kind = kind;
        this.choice = choice;
        reader = TableReader.open(given, AGE, SEX, YEAR);
        source = reader.source();
        rows = new RateRows(reader, choice.sex());
        columns = new ColumnChoice(source, kind, choice.sex(), rows.numericHeaders());
        title = reader.preamble().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }

    MortalityTable table() {
        if (CENTRAL_RATES.matcher(title).find()) {
            throw fault("holds central death rates, m(x), and not probabilities; use the life table, which has qx");
        }
        List<RateHeader> years = numbered(0, 1);
        if (choice.column() == null && !years.isEmpty()) {
            return select(years);
        }
        if (Column.optional("issue age", "iss. age").matches(reader.header(AGE))) {
            throw fault("has rates by issue age, of which one column is not a table by attained age; give a column for"
                    + " each policy year and one named ultimate, and do not set column");
        }
        requireNoPart(choice.isUltimate());
        return oneColumn(false).table();
    }

    ImprovementScale scale() {
        requireNoPart(false);
        List<RateHeader> years = numbered(EARLIEST_YEAR, Integer.MAX_VALUE);
        if (choice.column() != null || years.isEmpty()) {
            return rows.hasSeveralYears()
                    ? oneColumn(true).scaleByYear()
                    : oneColumn(false).scale();
        }
        rows.requireOneTable(false);
        RateGrid rates = new RateGrid(source.toString());
        read(reader, row -> {
            for (RateHeader year : years) {
                add(rates, row, RateRows.age(row), year.number().orElseThrow(), as(year, "improvement by year"));
            }
        });
        return rates.scaleByYear();
    }

    /** The columns whose headers are numbers, if there are several and the least is in this range. */
    private List<RateHeader> numbered(int least, int most) {
        List<RateHeader> numbered = columns.fitting().stream()
                .filter(header -> header.number().isPresent())
                .toList();
        int first = numbered.stream()
                .mapToInt(header -> header.number().orElseThrow())
                .min()
                .orElse(-1);
        boolean several = numbered.size() > 1 || columns.fitting().stream().anyMatch(RateHeader::isUltimate);
        return several && first >= least && first <= most ? numbered : List.of();
    }

    /** A row for each issue age, whose ultimate rate is for the age reached at the end of the select period. */
    private MortalityTable select(List<RateHeader> years) {
        RateHeader last = columns.fitting().stream()
                .filter(RateHeader::isUltimate)
                .findFirst()
                .orElseThrow(() -> fault("has a column for each policy year, as a select table has, but none named"
                        + " ultimate; add that, or if these are tables by attained age, set column to one of them"));
        requireNoPart(choice.isUltimate());
        rows.requireOneTable(false);
        Optional<Column> attained = reader.columns().stream()
                .filter(column -> ATTAINED.matches(column.name()))
                .findFirst();
        Optional<Column> issue = reader.columns().stream()
                .filter(column -> AGE.matches(column.name()) && !ATTAINED.matches(column.name()))
                .findFirst();
        if (issue.isEmpty()) {
            throw fault("has select rates by attained age; give a row for each issue age");
        }
        RateGrid select = new RateGrid(source.toString());
        RateGrid ultimate = new RateGrid(source.toString());
        String reached = "the ultimate rate of a row is for its issue age plus " + years.size();
        read(attained.isPresent() ? reader : reader.remarking(reached), row -> {
            boolean issued = !row.isBlank(issue.get());
            for (RateHeader year : years) {
                if (!choice.isUltimate() && !row.isBlank(year.column())) {
                    add(select, row, row.integer(issue.get()), year.number().orElseThrow(), as(year, "select rates"));
                }
            }
            if (!row.isBlank(last.column()) || !issued) {
                int age = attained.isPresent() ? row.integer(attained.get()) : row.integer(issue.get()) + years.size();
                add(ultimate, row, age, 0, last);
            }
        });
        return choice.isUltimate() ? ultimate.table() : select.selectOn(ultimate.table());
    }

    private RateGrid oneColumn(boolean byYear) {
        rows.requireOneTable(byYear);
        String name = choice.column();
        RateHeader chosen = name != null ? columns.named(name, rows.headers()) : columns.unnamed();
        TableReader table = name != null ? reader : reader.doubting(profile -> columns.doubt(chosen, profile));
        if (chosen.isPerThousand()) {
            table = table.remarking("the rates are per 1,000");
        }
        if (!reader.has(SEX) && !RateHeader.namesASex(chosen.name())) {
            RateHeader.noteOtherSex(source, choice.sex(), title);
        }
        RateHeader rate = as(chosen, kind == RateKind.DEATH ? "death rate" : "improvement");
        RateGrid rates = new RateGrid(source.toString());
        read(table, row -> {
            // Tables that stand side by side may cover different ages.
            if (row.isBlank(chosen.column())
                    && columns.fitting().stream().anyMatch(other -> row.isNumber(other.column()))) {
                row.leaveOut("with no rate in " + Cells.quote(chosen.name()));
            } else {
                add(rates, row, RateRows.age(row), byYear ? row.integer(YEAR) : 0, rate);
            }
        });
        return rates;
    }

    private void read(TableReader table, Consumer<Row> action) {
        table.forEachRow(row -> {
            if (rows.isWanted(row)) {
                action.accept(row);
            } else {
                row.leaveOut("of another sex");
            }
        });
        if (rows.isEmpty()) {
            throw fault("has no rates for " + String.valueOf(choice.sex()).toLowerCase(Locale.ROOT) + " lives");
        }
    }

    private void add(RateGrid rates, Row row, int age, int column, RateHeader header) {
        double rate = header.rate(row);
        kind.objection(rate).ifPresent(problem -> {
            String advice = kind == RateKind.DEATH && rate > 1 && rate <= 1000 && !header.isPerThousand()
                    ? "; if the rates are per 1,000 or in %, say so in their header"
                    : "";
            throw row.fault(header.column(), problem + advice);
        });
        for (int each = RateRows.isOpenBelow(row) ? 0 : age; each <= age; each++) {
            if (!rates.add(each, column, rate)) {
                throw row.fault(AGE, "repeats " + each + "; there must be one rate for each age");
            }
        }
    }

    private static RateHeader as(RateHeader header, String meaning) {
        return new RateHeader(header.column().as(meaning));
    }

    private void requireNoPart(boolean allowed) {
        if (choice.part() != null && !allowed) {
            throw fault("has no parts, as a file of the Society of Actuaries has; remove part, and choose with column"
                    + " or filter");
        }
    }

    private InvalidInputException fault(String problem) {
        return new InvalidInputException(source.toString(), problem);
    }
}
