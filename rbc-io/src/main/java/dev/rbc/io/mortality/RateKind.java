package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.io.formats.Column;

/** What a file's rates are wanted for. */
enum RateKind {
    DEATH,
    IMPROVEMENT;

    Column column() {
        return this == DEATH
                ? Column.optional("qx", "q", "mortality_rate", "death_rate", "mortality", "rate", "probability")
                : Column.optional("improvement", "improvement_rate", "scale", "rate");
    }

    /** Applies the model's own limits to one rate, so that a fault can be given its row. */
    void check(int age, double rate) {
        if (this == DEATH) {
            MortalityTable.of(age, rate);
        } else {
            ImprovementScale.of(age, rate);
        }
    }
}
