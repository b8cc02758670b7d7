package dev.rbc.multiline;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/** A book's least surplus by ruin probability. It remembers the two that are needed again and again. Thread-safe. */
final class OrdinarySurplus {
    private final Book book;
    private final Supplier<Double> severe;
    private final Supplier<Double> median;

    OrdinarySurplus(Book book) {
        this.book = book;
        severe = Suppliers.memoize(() -> LeastSurplus.of(book, Shock.SEVERE));
        median = Suppliers.memoize(() -> LeastSurplus.of(book, Shock.MEDIAN));
    }

    double at(double ruinProbability) {
        if (ruinProbability == Shock.SEVERE) {
            return severe.get();
        }
        return ruinProbability == Shock.MEDIAN ? median.get() : LeastSurplus.of(book, ruinProbability);
    }

    /**
     * The surplus for 1% ruin, rounded so that simulations do not inherit the platform's last bits from the normal
     * distribution function.
     */
    double typical() {
        return (float) at(Shock.SEVERE);
    }
}
