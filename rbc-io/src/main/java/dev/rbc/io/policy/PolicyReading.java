package dev.rbc.io.policy;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** One pass over an in-force file, with the checks that need more than one row. Not thread-safe. */
final class PolicyReading {
    private final TableReader reader;
    private final PolicyTable table;
    private final PolicyParser parser;
    private final List<LookAlikes.Suspect> suspects;
    private final SeenIds ids = new SeenIds();
    private final Map<Benefit, Integer> firstUnusedBase = new EnumMap<>(Benefit.class);

    PolicyReading(PolicyFile file, TableSource source) {
        PolicyColumns wanted = file.columns();
        reader = TableReader.open(source, wanted.all());
        List<Column> filters =
                source.filters().keySet().stream().map(Column::optional).toList();
        List<Column> columns = reader.columns().stream()
                .filter(column -> filters.stream().noneMatch(filter -> filter.matches(column.name())))
                .toList();
        table = new PolicyTable(reader.source().toString(), wanted, reader::header, columns);
        parser = file.parser(table, new PolicyDates(source, this::dateOrder));
        suspects = new ArrayList<>(parser.suspects());
    }

    void forEach(BiConsumer<Policy, Row> action) {
        Column id = table.column(Field.ID);
        Benefit[] bases = Field.BENEFITS.stream()
                .filter(benefit -> table.has(Field.base(benefit)))
                .toArray(Benefit[]::new);
        reader.forEachRow(row -> {
            int earlier = ids.add(row.text(id), row.rowNumber());
            if (earlier > 0) {
                throw row.refusal(id, "different from the id in row " + earlier);
            }
            PolicyCells cells = new PolicyCells.InFile(row);
            Policy policy = parser.parse(cells);
            if (!suspects.isEmpty()) {
                refuseLookAlikes(cells, policy);
            }
            for (Benefit benefit : bases) {
                if (policy.base(benefit) > 0 && policy.product().base(benefit).isEmpty()) {
                    firstUnusedBase.putIfAbsent(benefit, row.rowNumber());
                }
            }
            action.accept(policy, row);
        });
        if (!table.unused().isEmpty()) {
            reader.source()
                    .note("these columns are not used: " + table.unused() + "; once they are checked, list them in"
                            + " ignore_columns");
        }
        table.amounts()
                .flatMap(column -> reader.scaleWords(column).stream())
                .findFirst()
                .ifPresent(words -> reader.source()
                        .note("says " + words + ", but amounts are read as they stand; check that all of them, and the"
                                + " study's own, are in that unit"));
        firstUnusedBase.forEach((benefit, row) -> reader.source()
                .note(Field.base(benefit) + " is not used where the product lacks that benefit, first in row " + row));
    }

    /** Each is told once, at its first row. */
    private void refuseLookAlikes(PolicyCells cells, Policy policy) {
        List<Fault> faults = new ArrayList<>();
        suspects.removeIf(suspect -> LookAlikes.differs(suspect, cells, policy)
                && faults.addAll(suspect.refusal(cells).faults()));
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** The order of the first date, in any column of dates, that can be read only one way. */
    private Optional<DateOrder> dateOrder() {
        List<Column> dates =
                Field.DATES.stream().filter(table::has).map(table::column).toList();
        Set<String> seen = new HashSet<>();
        try {
            reader.peek(row -> {
                for (Column column : dates) {
                    if (seen.add(row.raw(column))) {
                        PolicyDates.orderShownBy(row.raw(column)).ifPresent(order -> {
                            throw new Found(order);
                        });
                    }
                }
            });
            return Optional.empty();
        } catch (Found found) {
            return Optional.of(found.order);
        }
    }

    /** Ends the look ahead. */
    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        final DateOrder order;

        Found(DateOrder order) {
            super(null, null, false, false);
            this.order = order;
        }
    }
}
