package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.CsvOutput;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes in-force files, a row for each policy or model point, for a given set of products and funds. The
 * columns are {@code id}, {@code product}, {@code sex}, {@code age}, {@code duration_months}, {@code premium},
 * {@code account_value} or one {@code account_value_FUND} for each fund, a base for each benefit, and optionally
 * {@code count}. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<Policy> book = PolicyFile.of(products, funds.names()).withMortality(mortality).read(TableSource.of(path));
 * }</pre>
 */
public final class PolicyFile implements Serializable {
    private static final long serialVersionUID = 1;

    /** A policy with a short id, and its place in the search for repeated ids; then each further fund. */
    private static final int BYTES_PER_POLICY = 400;

    private static final int BYTES_PER_FUND = 12;

    private final List<Product> products;
    private final List<String> funds;
    private final Mortality mortality;

    private PolicyFile(List<Product> products, List<String> funds, Mortality mortality) {
        this.products = products;
        this.funds = funds;
        this.mortality = mortality;
    }

    /** For policies of these products, invested in these funds. */
    public static PolicyFile of(Collection<Product> products, List<String> funds) {
        List<String> names = products.stream().map(Product::name).toList();
        Checks checks = check().that(!names.isEmpty(), "products", "at least one product", "empty")
                .that(names.stream().distinct().count() == names.size(), "products", "differently named", names)
                .that(!funds.isEmpty(), "funds", "at least one fund", "empty");
        List<Column> columns = Stream.concat(
                        Stream.of(PolicyColumns.ACCOUNT_VALUE), funds.stream().map(PolicyColumns::accountValue))
                .toList();
        for (String fund : funds) {
            String header = PolicyColumns.accountValue(fund).name();
            checks.that(
                    columns.stream().filter(column -> column.matches(header)).count() == 1,
                    "funds",
                    "named so that their columns differ in more than case and punctuation, and not 'total'",
                    fund);
        }
        checks.orThrow();
        return new PolicyFile(List.copyOf(products), List.copyOf(funds), Mortality.none());
    }

    /** Also refuses, at its row, a policy whose age is outside this mortality. */
    public PolicyFile withMortality(Mortality mortality) {
        check().present("mortality", mortality).orThrow();
        return new PolicyFile(products, funds, mortality);
    }

    /**
     * The file's policies, in its order.
     *
     * @throws InvalidInputException with file, row and column for each fault: among them a repeated id, an unknown
     *     product or fund, and an age outside the mortality table
     */
    public List<Policy> read(TableSource source) {
        long most = Runtime.getRuntime().maxMemory() / (BYTES_PER_POLICY + (long) BYTES_PER_FUND * funds.size());
        List<Policy> policies = new ArrayList<>();
        forEachWithRow(source, (policy, row) -> {
            if (policies.size() >= most) {
                throw row.outOfRoom(most, "policies");
            }
            policies.add(policy);
        });
        return Collections.unmodifiableList(policies);
    }

    /** Hands over each policy as it is read, keeping only the ids. Faults are thrown as by {@link #read}, at the end. */
    public void forEach(TableSource source, Consumer<Policy> action) {
        forEachWithRow(source, (policy, row) -> action.accept(policy));
    }

    private void forEachWithRow(TableSource source, BiConsumer<Policy, Row> action) {
        List<Column> byFund = funds.stream().map(PolicyColumns::accountValue).toList();
        TableReader reader = TableReader.open(source, PolicyColumns.with(byFund));
        List<Column> others = others(reader.columns(), byFund);
        PolicyParser parser = parser(reader.source().toString(), byFund, reader::has, others);
        if (!others.isEmpty()) {
            reader.source().note("these columns are not used: " + others);
        }
        Map<String, Integer> rowsById = new HashMap<>();
        Map<Benefit, Integer> firstUnusedBase = new EnumMap<>(Benefit.class);
        reader.forEachRow(row -> {
            Integer earlier = rowsById.putIfAbsent(row.text(PolicyColumns.ID), row.rowNumber());
            if (earlier != null) {
                throw row.refusal(PolicyColumns.ID, "different from the id in row " + earlier);
            }
            Policy policy = parser.parse(new PolicyCells.InFile(row));
            for (Benefit benefit : PolicyColumns.BENEFITS) {
                if (policy.base(benefit) > 0 && policy.product().base(benefit).isEmpty()) {
                    firstUnusedBase.putIfAbsent(benefit, row.rowNumber());
                }
            }
            action.accept(policy, row);
        });
        firstUnusedBase.forEach((benefit, row) -> reader.source()
                .note(PolicyColumns.base(benefit) + " is not used where the product lacks that benefit, first in row "
                        + row));
    }

    /**
     * For rows that come from elsewhere, such as a database or a Spark Dataset: a thread-safe function from a row's
     * cells, in the order of {@code headers}, to its policy. A cell is a {@link Number}, text with a decimal point, or
     * null for a blank. Faults name the column. Looking for repeated ids is left to the caller.
     */
    public Function<List<? extends @Nullable Object>, Policy> rowParser(List<String> headers) {
        List<Column> byFund = funds.stream().map(PolicyColumns::accountValue).toList();
        List<Column> known = PolicyColumns.with(byFund);
        List<Column> given = headers.stream().map(Column::optional).toList();
        Map<Column, Integer> positions = new HashMap<>();
        Checks checks = check();
        for (int i = 0; i < given.size(); i++) {
            String header = headers.get(i);
            Column column =
                    known.stream().filter(c -> c.matches(header)).findFirst().orElse(given.get(i));
            Integer earlier = positions.put(column, i);
            if (earlier != null) {
                checks.fault("headers", "name " + column + " twice: " + headers.get(earlier) + " and " + header);
            }
        }
        checks.orThrow();
        PolicyParser parser = parser("the table", byFund, positions::containsKey, others(given, byFund));
        return cells -> {
            if (cells.size() != given.size()) {
                throw new InvalidInputException(
                        "cells", "must be " + given.size() + ", one for each header, but were " + cells.size());
            }
            return parser.parse(new ListedCells(positions, cells));
        };
    }

    /** The headers that name no column of an in-force file, in order. One may be a misspelt optional column. */
    public List<String> unusedHeaders(List<String> headers) {
        List<Column> byFund = funds.stream().map(PolicyColumns::accountValue).toList();
        return others(headers.stream().map(Column::optional).toList(), byFund).stream()
                .map(Column::name)
                .toList();
    }

    /** Writes the policies as CSV, whole or not at all, without holding them. Amounts read back to the same bits. */
    public void write(Path target, Iterable<Policy> policies) throws IOException {
        CsvOutput.write(target, csv -> new PolicyWriter(products, funds, csv).write(policies));
    }

    private PolicyParser parser(String table, List<Column> byFund, Predicate<Column> has, List<Column> others) {
        PolicyParser parser =
                new PolicyParser(products, mortality, new AccountColumns(funds, byFund, has, others), has);
        parser.checkHeader(table);
        return parser;
    }

    private static List<Column> others(List<Column> headers, List<Column> byFund) {
        List<Column> known = PolicyColumns.with(byFund);
        return headers.stream()
                .filter(header -> known.stream().noneMatch(column -> column.matches(header.name())))
                .toList();
    }
}
