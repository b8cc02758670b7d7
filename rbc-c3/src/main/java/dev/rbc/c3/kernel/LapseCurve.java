package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.DynamicLapse;
import org.jspecify.annotations.Nullable;

/**
 * The monthly lapse rate at a ratio {@code x} of base to account, with its clamp written as two hinges so that it needs
 * no branch: {@code least + max(range − max(offset + slope·x, 0), 0)}.
 *
 * @param yearly the product's rate, from which the rest follows
 */
record LapseCurve(double yearly, double least, double range, double offset, double slope) {
    static LapseCurve of(double yearly, @Nullable DynamicLapse dynamic) {
        double rate = DeathRates.monthly(yearly);
        if (dynamic == null) {
            return new LapseCurve(yearly, rate, 0, 0, 0);
        }
        double least = Math.min(rate * dynamic.lower(), 1);
        double most = Math.min(rate * dynamic.upper(), 1);
        double offset = most - rate * (1 + dynamic.slope() * dynamic.trigger());
        return new LapseCurve(yearly, least, most - least, offset, rate * dynamic.slope());
    }
}
