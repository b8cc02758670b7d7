package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;

/**
 * One product's part in a {@link C3Result}. Amounts are in currency. Only the library implements this, and it may gain
 * methods. Immutable and thread-safe.
 */
public interface ProductCapital {
    /** The product's name. */
    String product();

    /** Its policies, a model point counting as many as it stands for. */
    double count();

    /** Its account value at the valuation date. */
    double accountValue();

    /** Its cash surrender value at the valuation date. */
    double startingLiabilities();

    /**
     * The tail's mean of this product's deficiency at the whole book's worst year, with nothing counted in a scenario
     * where the book has no deficiency. It is negative for a product whose gains offset the others' losses. With
     * {@link C3Result#hedgeDeficiency()}, these sum to {@link C3Result#tailMeasure()}.
     */
    double deficiency();

    /**
     * The book's capital in proportion to {@link #deficiency()}. With {@link C3Result#hedgeCapital()}, these sum to the
     * capital. If the tail has no deficiency the split is by starting liabilities.
     */
    double capital();

    /**
     * The product's deficiency with its interval.
     *
     * @since 0.2
     */
    default Estimate deficiencyEstimate() {
        return Estimate.normal(deficiency(), Double.POSITIVE_INFINITY);
    }

    /**
     * The product's capital with its interval.
     *
     * @since 0.2
     */
    default Estimate capitalEstimate() {
        return Estimate.normal(capital(), Double.POSITIVE_INFINITY);
    }
}
