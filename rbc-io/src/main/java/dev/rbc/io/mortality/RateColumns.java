package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rates by age from a CSV, TSV or xlsx table. */
final class RateColumns {
    /** The last alias heads the ages in the Society of Actuaries' CSV export. */
    private static final Column AGE = Column.required("age", "attained_age", "ages", "age_x", "x", "row/column");

    private static final Column SEX = Column.optional("sex", "gender");
    private static final Pattern MALE = Pattern.compile("(?i)(?<![a-z])(males?|men|m)(?![a-z])");
    private static final Pattern FEMALE = Pattern.compile("(?i)(?<![a-z])(females?|women|f)(?![a-z])");
    private static final Pattern PER_THOUSAND =
            Pattern.compile("(?i)(?<![\\d,])1,?000(?![\\d,])|thousand|mille|\u2030");
    private static final Pattern PERCENT = Pattern.compile("(?i)%|per ?cent|pct");
    private static final Pattern SURVIVAL = Pattern.compile("(?i)\\W*[pl][_(]?x?\\W*|.*surviv.*");

    private RateColumns() {}

    static RatesByAge read(TableSource source, RateKind kind, @Nullable Sex sex, @Nullable String name) {
        Column named = name == null ? kind.column() : Column.required(name);
        TableReader table = TableReader.open(source, AGE, SEX, named);
        Column column = table.has(named) && name != null ? named : choose(table, named, sex);
        String header = column.name();
        boolean perThousand = PER_THOUSAND.matcher(header).find();
        boolean percent = PERCENT.matcher(header).find();
        if (perThousand) {
            table.source().note("the rates in '" + header + "' were read as per 1,000");
        }
        RatesByAge rates = new RatesByAge(table.source(), kind);
        table.forEachRow(row -> {
            if (sex == null || !table.has(SEX) || row.sex(SEX, Sex.MALE, Sex.FEMALE) == sex) {
                int age = row.integer(AGE);
                double rate = perThousand ? perThousand(row, column) : percent ? row.percent(column) : row.rate(column);
                add(rates, age, rate, row, column);
            }
        });
        return rates;
    }

    static boolean names(String text, Sex sex) {
        return (sex == Sex.MALE ? MALE : FEMALE).matcher(text).find();
    }

    /** Whether the text names the other sex alone. */
    static boolean excludes(String text, Sex sex) {
        return !names(text, sex) && names(text, sex == Sex.MALE ? Sex.FEMALE : Sex.MALE);
    }

    private static void add(RatesByAge rates, int age, double rate, Row row, Column column) {
        try {
            rates.add(age, rate);
        } catch (InvalidInputException refusal) {
            var fault = refusal.faults().get(0);
            throw row.fault(fault.subject().equals("rate") ? column : AGE, fault.problem());
        }
    }

    private static double perThousand(Row row, Column column) {
        return BigDecimal.valueOf(row.rate(column)).movePointLeft(3).doubleValue();
    }

    /** The column for the sex, else one with a usual name, else the only one there is. */
    private static Column choose(TableReader table, Column usual, @Nullable Sex sex) {
        List<Column> others = table.columns().stream()
                .filter(column -> !AGE.matches(column.name()) && !SEX.matches(column.name()))
                .toList();
        List<Column> fitting = others.stream()
                .filter(column -> !SURVIVAL.matcher(column.name()).matches())
                .filter(column -> sex == null || !excludes(column.name(), sex))
                .toList();
        List<Column> forSex = fitting.stream()
                .filter(column -> sex != null && names(column.name(), sex))
                .toList();
        if (forSex.size() == 1) {
            return forSex.get(0);
        }
        if (forSex.isEmpty() && table.has(usual)) {
            return usual;
        }
        if (fitting.size() == 1 && others.size() == 1) {
            return fitting.get(0);
        }
        throw new InvalidInputException(
                table.source().toString(),
                others.isEmpty()
                        ? "has no column of rates beside the ages"
                        : "does not show which column has the rates; name it '" + usual + "', or set column to one of "
                                + others.stream()
                                        .limit(30)
                                        .map(column -> "'" + column + "'")
                                        .collect(Collectors.joining(", ")));
    }
}
