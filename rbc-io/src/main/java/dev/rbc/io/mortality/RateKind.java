package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.faults.InvalidInputException;
import java.util.Optional;

/** What a file's rates are wanted for. */
enum RateKind {
    DEATH("death rates"),
    IMPROVEMENT("an improvement scale");

    private final String words;

    RateKind(String words) {
        this.words = words;
    }

    RateKind other() {
        return this == DEATH ? IMPROVEMENT : DEATH;
    }

    /** What the model's own limits have against one rate, so that the fault can be given its place. */
    Optional<String> objection(double rate) {
        try {
            if (this == DEATH) {
                MortalityTable.of(0, rate);
            } else {
                ImprovementScale.of(0, rate);
            }
            return Optional.empty();
        } catch (InvalidInputException refusal) {
            return Optional.of(refusal.faults().get(0).problem());
        }
    }

    @Override
    public String toString() {
        return words;
    }
}
