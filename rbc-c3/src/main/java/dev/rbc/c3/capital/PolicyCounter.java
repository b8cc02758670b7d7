package dev.rbc.c3.capital;

import dev.rbc.c3.projection.Book;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/** Turns the sizes of finished batches into the share of a book that is done. */
final class PolicyCounter implements IntConsumer {
    private final double policies;
    private final DoubleConsumer progress;
    private long done;

    PolicyCounter(Book book, DoubleConsumer progress) {
        policies = book.policies().size();
        this.progress = progress;
    }

    @Override
    public void accept(int batch) {
        done += batch;
        progress.accept(done / policies);
    }
}
