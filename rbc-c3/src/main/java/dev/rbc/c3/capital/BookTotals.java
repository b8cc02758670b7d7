package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.hedging.HedgedBook;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * What capital needs to know of some policies apart from the scenarios: their number and starting values, and their
 * claims under a hedge's shocks. See {@link C3Model#totals}. Immutable and thread-safe.
 */
public final class BookTotals implements Serializable {
    private static final long serialVersionUID = 1;

    record ProductTotals(double count, double accountValue, double surrenderValue) implements Serializable {
        ProductTotals plus(ProductTotals other) {
            return new ProductTotals(
                    count + other.count, accountValue + other.accountValue, surrenderValue + other.surrenderValue);
        }
    }

    private final long policies;
    private final SortedMap<String, ProductTotals> products = new TreeMap<>();
    private final SortedMap<String, Double> accountValues = new TreeMap<>();
    // [month − 1][shock]
    private final double[][] claims;

    private BookTotals(long policies, double[][] claims) {
        this.policies = policies;
        this.claims = claims;
    }

    static BookTotals of(Book book, List<String> funds, double[][] claims) {
        BookTotals totals = new BookTotals(book.policies().size(), claims);
        for (Product product : book.products()) {
            List<Policy> members = book.policies(product.name());
            totals.products.put(
                    product.name(),
                    new ProductTotals(
                            sum(members, policy -> 1),
                            sum(members, Policy::accountValue),
                            sum(members, Policy::cashSurrenderValue)));
        }
        for (String fund : funds) {
            totals.accountValues.put(fund, sum(book.policies(), policy -> policy.accountValue(fund)));
        }
        return totals;
    }

    private static double sum(List<Policy> policies, ToDoubleFunction<Policy> amount) {
        return policies.stream()
                .mapToDouble(policy -> policy.count() * amount.applyAsDouble(policy))
                .sum();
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
        BookTotals sum = new BookTotals(policies + other.policies, both);
        for (BookTotals part : List.of(this, other)) {
            part.products.forEach((name, totals) -> sum.products.merge(name, totals, ProductTotals::plus));
            part.accountValues.forEach((fund, value) -> sum.accountValues.merge(fund, value, Double::sum));
        }
        return sum;
    }

    /** The number of policies, a model point counting as one. */
    public long policies() {
        return policies;
    }

    /** The number of policies, a model point counting as many as it stands for. */
    public double count() {
        return products.values().stream().mapToDouble(ProductTotals::count).sum();
    }

    /** The account value over all funds. */
    public double accountValue() {
        return products.values().stream()
                .mapToDouble(ProductTotals::accountValue)
                .sum();
    }

    /** The cash surrender value, which is the starting liability. */
    public double cashSurrenderValue() {
        return products.values().stream()
                .mapToDouble(ProductTotals::surrenderValue)
                .sum();
    }

    SortedMap<String, ProductTotals> products() {
        return products;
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
        return "BookTotals[" + policies + " policies of " + products.keySet() + "]";
    }
}
