package dev.rbc.study.kinds;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.keys.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What {@code rbc trace} asks for.
 *
 * @param scenario the value of {@code --scenario}, counted from 1; models take {@link #index}
 * @param selector the value of {@code --case}, {@code --cell} or {@code --policy}, which are one option
 */
public record TraceRequest(long scenario, Optional<String> selector) {
    /** The scenario's index from 0, checked against the number of scenarios in the study. */
    public int index(long scenarios) {
        if (scenario < 1 || scenario > scenarios) {
            throw new InvalidInputException("--scenario", "must be from 1 to " + scenarios + ", but was " + scenario);
        }
        return Math.toIntExact(scenario - 1);
    }

    /**
     * The position among {@code names} of the one selected by name or by number from 1; the first if none was.
     *
     * @param noun "case", "cell" or "policy"
     */
    public int select(String noun, List<String> names) {
        if (selector.isEmpty()) {
            return 0;
        }
        String wanted = selector.get();
        if (names.contains(wanted)) {
            return names.indexOf(wanted);
        }
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(i -> names.get(i).equalsIgnoreCase(wanted)),
                        IntStream.range(0, names.size()).filter(i -> wanted.equals(Integer.toString(i + 1))))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--" + noun, "names no " + noun + " of this study: " + wanted + Names.suggest(wanted, names)));
    }
}
