package dev.rbc.horbc.formula;

import dev.rbc.horbc.coverage.Category;
import java.util.EnumMap;
import java.util.Map;

/**
 * A carrier's own health C-2.
 *
 * @param opinionCharge the part of it that I.C.2 added
 * @param minimums those that it holds, before the size scales of I.G and the general reserve
 */
record Health(double c2, double opinionCharge, Map<Category, Double> minimums) {
    Health times(double share) {
        Map<Category, Double> owned = new EnumMap<>(Category.class);
        minimums.forEach((category, minimum) -> owned.put(category, share * minimum));
        return new Health(share * c2, share * opinionCharge, owned);
    }
}
