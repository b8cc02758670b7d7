package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.Sex;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Which rates to take from a file that holds several. A null leaves that choice to the file, which is refused if it
 * then has more than one answer. Rows are chosen by the source's own {@code filter}. Immutable and thread-safe.
 *
 * @param sex chooses among the rows or columns for each sex
 * @param column the header of the rates. It may leave out the sex, as {@code basic} does for {@code basic_male}
 * @param part {@code ultimate} for the ultimate rates of a select table; or one table of a Society of Actuaries file,
 *     by its number from 1 or by words that only its description has
 * @since 0.2
 */
public record RateChoice(
        @Nullable Sex sex,
        @Nullable String column,
        @Nullable String part) implements Serializable {
    /** Chooses nothing. */
    public static RateChoice any() {
        return new RateChoice(null, null, null);
    }

    /** The same choice, for lives of this sex. */
    public RateChoice withSex(Sex sex) {
        return new RateChoice(sex, column, part);
    }

    /** The same choice, from the column with this header. */
    public RateChoice withColumn(String column) {
        return new RateChoice(sex, column, part);
    }

    /** The same choice, from this part of the file: {@code ultimate}, a number from 1, or words of its description. */
    public RateChoice withPart(String part) {
        return new RateChoice(sex, column, part);
    }

    boolean isUltimate() {
        return part != null && part.strip().equalsIgnoreCase("ultimate");
    }
}
