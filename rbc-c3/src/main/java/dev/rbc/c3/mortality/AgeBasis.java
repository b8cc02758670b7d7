package dev.rbc.c3.mortality;

import dev.rbc.faults.InvalidInputException;
import java.time.LocalDate;

/**
 * How a date of birth gives a whole age. It should be the basis of the mortality table.
 *
 * @since 0.2
 */
public enum AgeBasis {
    /** Age last birthday (ALB): the years completed. */
    LAST_BIRTHDAY,

    /** Age nearest birthday (ANB): the age rises six months before each birthday. */
    NEAREST_BIRTHDAY;

    /**
     * The age on a date, in whole years.
     *
     * @throws InvalidInputException if the birth is after that date
     */
    public int age(LocalDate birth, LocalDate on) {
        if (birth.isAfter(on)) {
            throw new InvalidInputException("birth", "must be no later than " + on + ", but was " + birth);
        }
        return (monthsCompleted(birth, on) + (this == NEAREST_BIRTHDAY ? 6 : 0)) / 12;
    }

    /**
     * The months completed from one date to another, negative if that is earlier. A month that is too short to have the
     * first date's day completes on its last: 31 January to 28 February is one.
     */
    public static int monthsCompleted(LocalDate from, LocalDate to) {
        int months = 12 * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
        return to.getDayOfMonth() >= Math.min(from.getDayOfMonth(), to.lengthOfMonth()) ? months : months - 1;
    }
}
