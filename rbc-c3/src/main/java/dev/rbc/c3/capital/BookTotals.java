package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.hedging.HedgedBook;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Warnings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What capital needs to know of some policies apart from the scenarios: their number and starting values, and their
 * claims under a hedge's shocks. {@link C3Model#totals} makes them. Immutable and thread-safe.
 */
public final class BookTotals implements Serializable {
    private static final long serialVersionUID = 1;

    private final SortedMap<String, ControlTotals> products = new TreeMap<>();
    private final SortedMap<String, Product> terms = new TreeMap<>();
    private final SortedMap<String, Double> accountValues = new TreeMap<>();
    // [month − 1][shock]
    private final double[][] claims;
    private final Horizon horizon;
    private final BookWarnings warnings;

    private BookTotals(double[][] claims, Horizon horizon, BookWarnings warnings) {
        this.claims = claims;
        this.horizon = horizon;
        this.warnings = warnings;
    }

    static BookTotals of(C3Model model, Book book, double[][] claims) {
        BookTotals totals = new BookTotals(claims, Horizon.of(model.assumptions(), book), BookWarnings.of(book));
        for (Product product : book.products()) {
            totals.terms.put(product.name(), product);
            totals.products.put(product.name(), new ControlTotals(book.policies(product.name())));
        }
        for (String fund : model.scenarios().funds()) {
            totals.accountValues.put(fund, ControlTotals.sum(book.policies(), policy -> policy.accountValue(fund)));
        }
        return totals;
    }

    /** These policies together with others that the same model totalled. */
    public BookTotals plus(BookTotals other) {
        boolean alike = other.claims.length == claims.length && other.claims[0].length == claims[0].length;
        check().that(alike, "other", "totals from the same model", other).orThrow();
        double[][] both = new double[claims.length][claims[0].length];
        for (int month = 0; month < both.length; month++) {
            double[] mine = claims[month];
            double[] theirs = other.claims[month];
            Arrays.setAll(both[month], shock -> mine[shock] + theirs[shock]);
        }
        BookTotals sum = new BookTotals(both, horizon.plus(other.horizon), warnings.plus(other.warnings));
        for (BookTotals part : List.of(this, other)) {
            sum.terms.putAll(part.terms);
            part.products.forEach((name, totals) -> sum.products.merge(name, totals, ControlTotals::new));
            part.accountValues.forEach((fund, value) -> sum.accountValues.merge(fund, value, Double::sum));
        }
        return sum;
    }

    /** The number of policies, a model point counting as one. */
    public long policies() {
        return whole().rows();
    }

    /** The number of policies, a model point counting as many as it stands for. */
    public double count() {
        return products.values().stream().mapToDouble(ControlTotals::count).sum();
    }

    /** The account value over all funds. */
    public double accountValue() {
        return products.values().stream()
                .mapToDouble(ControlTotals::accountValue)
                .sum();
    }

    /** The cash surrender value, which is the starting liability. */
    public double cashSurrenderValue() {
        return products.values().stream()
                .mapToDouble(ControlTotals::cashSurrenderValue)
                .sum();
    }

    /**
     * The control totals of all these policies.
     *
     * @since 0.2
     */
    public ControlTotals whole() {
        return products.values().stream().reduce(ControlTotals.NONE, ControlTotals::new);
    }

    /**
     * The control totals by product name.
     *
     * @since 0.2
     */
    public SortedMap<String, ControlTotals> byProduct() {
        return Collections.unmodifiableSortedMap(products);
    }

    /**
     * The account value by fund name.
     *
     * @since 0.2
     */
    public SortedMap<String, Double> byFund() {
        return Collections.unmodifiableSortedMap(accountValues);
    }

    /**
     * The terms of the policies' products, by name.
     *
     * @since 0.2
     */
    public List<Product> productTerms() {
        return List.copyOf(terms.values());
    }

    boolean cedes() {
        return terms.values().stream().anyMatch(product -> product.cededShare() > 0);
    }

    List<String> warnings(C3Assumptions assumptions) {
        return Warnings.collect()
                .addAll(horizon.warnings(assumptions, this))
                .addAll(warnings.list())
                .list();
    }

    HedgedBook asHedged() {
        return new HedgedBook() {
            @Override
            public int months() {
                return claims.length;
            }

            @Override
            public double accountValue(String fund) {
                return accountValues.getOrDefault(fund, 0.0);
            }

            @Override
            public double claims(int shock, int month) {
                return claims[month - 1][shock];
            }
        };
    }

    @Override
    public String toString() {
        return "BookTotals[" + policies() + " policies of " + products.keySet() + "]";
    }
}
