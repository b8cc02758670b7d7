package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.Stress;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code sensitivities}, a case's changes of the same names, and {@code equity_shares}. */
final class StressKeys {
    /** What can be changed, named as its key. */
    enum Variable {
        LAPSE_MULTIPLIER,
        MORTALITY_MULTIPLIER,
        UTILISATION,
        ELECTION_MULTIPLIER,
        EQUITY_DROP,
        EARNED_RATE_SHIFT;

        Stress.Builder set(Stress.Builder stress, double value) {
            return switch (this) {
                case LAPSE_MULTIPLIER -> stress.lapseMultiplier(value);
                case MORTALITY_MULTIPLIER -> stress.mortalityMultiplier(value);
                case UTILISATION -> stress.utilisation(value);
                case ELECTION_MULTIPLIER -> stress.electionMultiplier(value);
                case EQUITY_DROP -> stress.equityDrop(value);
                case EARNED_RATE_SHIFT -> stress.earnedRateShift(value);
            };
        }
    }

    /** One value to be tried alone. */
    record Trial(Variable variable, double value) {
        Stress stress() {
            return variable.set(Stress.builder(), value).build();
        }
    }

    private StressKeys() {}

    static List<Trial> sensitivities(Section study) {
        List<Trial> trials = new ArrayList<>();
        study.optional("sensitivities").map(Value::section).ifPresent(keys -> {
            for (Variable variable : Variable.values()) {
                for (Value written :
                        keys.optional(Names.of(variable)).map(Value::list).orElse(List.of())) {
                    Trial trial = new Trial(variable, written.rate());
                    try {
                        trial.stress();
                        trials.add(trial);
                    } catch (InvalidInputException refusal) {
                        written.modelFault(refusal.faults().get(0).problem());
                    }
                }
            }
        });
        return trials;
    }

    /** Empty if the case has none of the keys. */
    static Optional<Checked<Stress>> ofCase(Section keys) {
        Stress.Builder stress = Stress.builder();
        for (Variable variable : Variable.values()) {
            keys.optional(Names.of(variable)).ifPresent(value -> variable.set(stress, value.rate()));
        }
        return Arrays.stream(Variable.values()).map(Names::of).anyMatch(keys::has)
                ? Optional.of(keys.build(stress::build))
                : Optional.empty();
    }

    static Map<String, Double> equityShares(Section study, List<String> funds) {
        Map<String, Double> shares = new LinkedHashMap<>();
        study.optional("equity_shares")
                .ifPresent(all -> all.section().entries().forEach((fund, value) -> {
                    double share = value.rate();
                    if (!funds.contains(fund)) {
                        value.fault("must be one of the funds " + funds);
                    } else if (!(share >= 0 && share <= 1)) {
                        value.modelFault("must be from 0 to 1, but was " + share);
                    }
                    shares.put(fund, share);
                }));
        return shares;
    }
}
