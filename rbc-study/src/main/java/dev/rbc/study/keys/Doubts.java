package dev.rbc.study.keys;

import java.util.List;

/** Tells the user of keys that are legal but probably not what was meant, or that can have no effect. */
public final class Doubts {
    private Doubts() {}

    /**
     * Warns of each rate at the key that is larger than {@code usual} and has no percent sign, as with 0.4 written for
     * 0.4%. It is for rates whose legal range is too wide to catch that. Call it once the key has been read.
     */
    public static void barePercent(Section keys, String key, double usual) {
        keys.optional(key).map(Value::list).orElse(List.of()).forEach(value -> value.doubtIfBareAbove(usual));
    }

    /** Warns of a level of confidence given as a probability of ruin, which would make the surplus far too low. */
    public static void confidenceForRuin(Section keys, String key, double probability) {
        if (probability > 0.5) {
            keys.study().note(key + " is over 50%. It is the chance of ruin: for 95% confidence, write 5%.");
        }
    }

    /** Refuses those of {@code dependents} that are written: they have no use {@code when}, as in "without cells". */
    public static void refuse(Section keys, String when, String... dependents) {
        for (String key : dependents) {
            // Asking with has() would list the key among those known here.
            if (keys.keys().contains(key)) {
                keys.fault(key, "has no use " + when);
            }
        }
    }

    /** Warns that a key has no effect {@code when}. It is for keys that a study may keep for another case or run. */
    public static void unused(Section keys, String key, String when) {
        keys.study().note(key + " is not used " + when + ".");
    }
}
