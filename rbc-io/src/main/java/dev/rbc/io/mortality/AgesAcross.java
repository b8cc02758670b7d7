package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Death rates with a row for each year and a column for each age, as Social Security publishes its projections. */
final class AgesAcross {
    private static final Column YEAR = Column.required("year", "calendar year").label();
    private static final int FEWEST_AGES = 30;

    private AgesAcross() {}

    /** Empty if the table is laid out in another way. */
    static Optional<MortalityTable> read(TableSource source, RateChoice choice) {
        if (choice.column() != null || choice.part() != null || !fits(source.withNotes(note -> {}))) {
            return Optional.empty();
        }
        TableReader reader = TableReader.open(source, YEAR);
        List<String> years = new ArrayList<>();
        reader.peek(row -> years.add(row.raw(YEAR)));
        if (years.size() > 1) {
            String last = years.get(years.size() - 1);
            throw new InvalidInputException(
                    reader.source().toString(),
                    "holds a table for each year (" + years.get(0) + " to " + last + "); choose one with filter, as in"
                            + " filter: {" + reader.header(YEAR) + ": " + last + "}");
        }
        RateGrid rates = new RateGrid(reader.source().toString());
        reader.forEachRow(row -> ages(reader).forEach(header -> {
            double rate = row.rate(header.column().as("death rates by age"));
            RateKind.DEATH.objection(rate).ifPresent(problem -> {
                throw row.fault(header.column(), problem);
            });
            if (!rates.add(header.number().orElseThrow(), 0, rate)) {
                throw row.fault(header.column(), "repeats an age");
            }
        }));
        RateHeader.noteOtherSex(
                reader.source(),
                choice.sex(),
                reader.preamble().stream()
                        .flatMap(row -> row.cells().stream())
                        .collect(Collectors.joining(" "))
                        .strip());
        return Optional.of(rates.table());
    }

    private static boolean fits(TableSource source) {
        try {
            TableReader reader = TableReader.open(source, YEAR);
            return ages(reader).size() >= FEWEST_AGES
                    && reader.columns().size() == ages(reader).size() + 1;
        } catch (InvalidInputException other) {
            return false;
        }
    }

    private static List<RateHeader> ages(TableReader reader) {
        return reader.columns().stream()
                .map(RateHeader::new)
                .filter(header -> header.number().orElse(Integer.MAX_VALUE) <= RateGrid.OLDEST_AGE)
                .toList();
    }
}
