package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A book whose products are changed as each part is used, so that nothing more is stored. */
record ChangedBook(BookRunner book, Change change) implements BookRunner {
    interface Change extends UnaryOperator<Product>, Serializable {}

    @Override
    public <T> List<T> run(ScenarioRange range, long bytesPerScenario, Task<T> task, Addition<T> addition) {
        // The task may be sent elsewhere, and must not take the whole book along.
        Change sent = change;
        return book.run(
                range,
                bytesPerScenario,
                (part, block, runner) -> task.run(changed(part, sent), block, runner),
                addition);
    }

    private static Book changed(Book part, Change change) {
        Map<String, Product> products = new HashMap<>();
        for (Product product : part.products()) {
            Product changed = change.apply(product);
            if (!changed.equals(product)) {
                products.put(product.name(), changed);
            }
        }
        return Book.of(part.policies().stream()
                .map(policy -> {
                    Product product = products.get(policy.product().name());
                    return product == null
                            ? policy
                            : policy.toBuilder().product(product).build();
                })
                .toList());
    }

    @Override
    public boolean isWhole() {
        return book.isWhole();
    }
}
