package dev.rbc.study.kinds.diltc;

import static dev.rbc.checks.Checks.check;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Optional;
import java.util.OptionalDouble;

/** One block to find the required surplus of, and the surplus that it holds if that is given. */
record Case(String name, DiLtcAssumptions assumptions, OptionalDouble startingSurplus) {
    private static final double MOST_SURPLUS = 5;

    /** Reads {@code starting_surplus}; the limit catches 25 written for 25%. */
    static OptionalDouble readStartingSurplus(Section keys) {
        Optional<Double> surplus = keys.optional("starting_surplus").map(Value::rate);
        if (surplus.isEmpty()) {
            return OptionalDouble.empty();
        }
        Doubts.barePercent(keys, "starting_surplus", 1);
        keys.build(() -> {
            double given = surplus.get();
            check().that(given >= 0 && given < MOST_SURPLUS, "startingSurplus", "at least 0 and below 5", given)
                    .orThrow();
            return given;
        });
        return OptionalDouble.of(surplus.get());
    }
}
