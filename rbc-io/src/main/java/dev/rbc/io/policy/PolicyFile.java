package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes in-force files, a row for each policy or model point, for a given set of products and funds. The
 * columns are {@code id}, {@code product}, {@code sex}, {@code age}, {@code duration_months}, {@code premium},
 * {@code account_value} or one {@code account_value_FUND} for each fund, a base for each benefit, and optionally
 * {@code count}, a second life and the policy's own terms. A {@link PolicyLayout} names a company's own headers, and
 * lets dates stand for ages and durations. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<Policy> book = PolicyFile.of(products, funds.names()).withMortality(mortality).read(TableSource.of(path));
 * }</pre>
 */
public final class PolicyFile implements Serializable {
    private static final long serialVersionUID = 2;

    /** A policy with a short id, and its place in the search for repeated ids; then each further fund. */
    private static final int BYTES_PER_POLICY = 400;

    private static final int BYTES_PER_FUND = 12;

    private final List<Product> products;
    private final List<String> funds;
    private final Mortality mortality;
    private final PolicyLayout layout;

    private PolicyFile(List<Product> products, List<String> funds, Mortality mortality, PolicyLayout layout) {
        this.layout = layout;
        this.products = products;
        this.funds = funds;
        this.mortality = mortality;
    }

    /**
     * For policies of these products, invested in these funds.
     *
     * @throws InvalidInputException if there is no product or no fund, or two have one name
     */
    public static PolicyFile of(Collection<Product> products, List<String> funds) {
        List<String> names = products.stream().map(Product::name).toList();
        Checks checks = check().that(!names.isEmpty(), "products", "at least one product", "empty")
                .that(names.stream().distinct().count() == names.size(), "products", "differently named", names)
                .that(!funds.isEmpty(), "funds", "at least one fund", "empty");
        List<Column> columns = Stream.concat(
                        Stream.of(PolicyColumns.usual(Field.ACCOUNT_VALUE)),
                        funds.stream().map(PolicyColumns::accountValue))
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
        return new PolicyFile(
                List.copyOf(products),
                List.copyOf(funds),
                Mortality.none(),
                PolicyLayout.builder().build());
    }

    /** Also refuses, at its row, a policy whose age is outside this mortality. */
    public PolicyFile withMortality(Mortality mortality) {
        check().present("mortality", mortality).orThrow();
        return new PolicyFile(products, funds, mortality, layout);
    }

    /**
     * Reads with the company's own headers and dates. Writing is not affected.
     *
     * @throws InvalidInputException if the layout gives an account value to a fund that this file does not have
     * @since 0.2
     */
    public PolicyFile withLayout(PolicyLayout layout) {
        check().present("layout", layout).orThrow();
        Checks checks = check();
        layout.accountValues().keySet().stream()
                .filter(fund -> !funds.contains(fund))
                .forEach(fund -> checks.fault(
                        "accountValues." + fund, "names no fund; the funds are " + String.join(", ", funds)));
        checks.orThrow();
        return new PolicyFile(products, funds, mortality, layout);
    }

    /**
     * The file's policies, in its order.
     *
     * @throws InvalidInputException with file, row and column for each fault: among them a repeated id, an unknown
     *     product or fund, an age outside the mortality table, dates out of order, half of a second life, a term for a
     *     benefit that the product lacks, and an unused column that looks like one that would change a policy
     */
    public List<Policy> read(TableSource source) {
        long most = Runtime.getRuntime().maxMemory() / (BYTES_PER_POLICY + (long) BYTES_PER_FUND * funds.size());
        List<Policy> policies = new ArrayList<>();
        new PolicyReading(this, source).forEach((policy, row) -> {
            if (policies.size() >= most) {
                throw row.outOfRoom(most, "policies");
            }
            policies.add(policy);
        });
        return Collections.unmodifiableList(policies);
    }

    /** Hands over each policy as it is read, keeping only the ids. Faults are thrown as by {@link #read}, at the end. */
    public void forEach(TableSource source, Consumer<Policy> action) {
        new PolicyReading(this, source).forEach((policy, row) -> action.accept(policy));
    }

    /**
     * For rows that come from elsewhere, such as a database or a Spark Dataset: a thread-safe function from a row's
     * cells, in the order of {@code headers}, to its policy. A cell is a {@link Number}, a {@link java.time.LocalDate},
     * text with a decimal point, or null for a blank. Faults name the column. Looking for repeated ids is left to the
     * caller.
     *
     * @throws InvalidInputException if the headers lack a column that is needed, or name one twice
     */
    public Function<List<? extends @Nullable Object>, Policy> rowParser(List<String> headers) {
        PolicyRows rows = rows(headers, Map.of());
        return cells -> rows.read(cells).orElseThrow();
    }

    /**
     * A reader of rows that come from elsewhere, which also takes settings and says what it uses.
     *
     * @param headers the name of each cell of a row
     * @param settings any of {@link PolicyRows#SETTINGS}, as {@link TableSource#with} takes them
     * @throws InvalidInputException if the headers lack a column that is needed or name one twice, or a setting is wrong
     * @since 0.2
     */
    public PolicyRows rows(List<String> headers, Map<String, String> settings) {
        return new PolicyRows(this, headers, settings);
    }

    /** The headers that would not be read, in order. One may be a misspelt optional column. */
    public List<String> unusedHeaders(List<String> headers) {
        PolicyColumns wanted = columns();
        PolicyTable table = new PolicyTable(
                "the table",
                wanted,
                column -> headers.stream().filter(column::matches).findFirst().orElse(""),
                headers.stream().map(Column::optional).toList());
        return table.unused().stream().map(Column::name).toList();
    }

    /**
     * Writes the policies as CSV, whole or not at all, without holding them. Amounts read back to the same bits. A second
     * life and each term of a policy's own have a column only if some policy has them.
     *
     * @throws InvalidInputException if a policy has a product or a fund that this file does not
     */
    public void write(Path target, Iterable<Policy> policies) throws IOException {
        new PolicyWriter(products, funds).write(target, policies);
    }

    PolicyColumns columns() {
        return new PolicyColumns(layout, funds);
    }

    PolicyParser parser(PolicyTable table, PolicyDates dates) {
        return new PolicyParser(table, products, funds, mortality, dates);
    }
}
