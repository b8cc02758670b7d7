package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.checks.Warnings;
import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;

/** The warnings of a book's products and policies. It names the first policies by id, so any split gives the same. */
final class BookWarnings implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int POLICIES_NAMED = 3;

    private final TreeMap<String, List<String>> products = new TreeMap<>();
    private final TreeMap<String, List<String>> policies = new TreeMap<>();
    private long doubtful;

    private BookWarnings() {}

    static BookWarnings of(Book book) {
        BookWarnings found = new BookWarnings();
        book.products().forEach(product -> found.products.put(product.name(), product.warnings()));
        for (Policy policy : book.policies()) {
            List<String> doubts = policy.warnings();
            if (!doubts.isEmpty()) {
                found.doubtful++;
                found.name(policy.id(), doubts);
            }
        }
        return found;
    }

    private void name(String id, List<String> doubts) {
        policies.put(id, doubts);
        if (policies.size() > POLICIES_NAMED) {
            policies.pollLastEntry();
        }
    }

    BookWarnings plus(BookWarnings other) {
        BookWarnings sum = new BookWarnings();
        for (BookWarnings part : List.of(this, other)) {
            sum.products.putAll(part.products);
            part.policies.forEach(sum::name);
            sum.doubtful += part.doubtful;
        }
        return sum;
    }

    List<String> list() {
        Warnings warnings = Warnings.collect();
        products.forEach((name, doubts) -> warnings.within("Product " + name, doubts));
        policies.forEach((id, doubts) -> warnings.within("Policy " + id, doubts));
        return warnings.when(
                        doubtful > POLICIES_NAMED,
                        () -> "In all, " + Warnings.amount((double) doubtful)
                                + " policies have unusual values. Check the whole file.")
                .list();
    }
}
