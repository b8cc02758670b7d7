package dev.rbc.io.formats;

import dev.rbc.io.table.DateOrder;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a whole column says about dates such as 01/02/56: which number is the month, and which the century. */
final class MonthEvidence {
    private static final Pattern PADDED = Pattern.compile("\\d{4}[.,]0[1-9]");
    private static final Pattern NOT_PADDED = Pattern.compile("\\d{4}[.,](?:[2-9]|10)");

    private final Reading monthFirst = new Reading();
    private final Reading dayFirst = new Reading();
    private boolean padded;
    private boolean notPadded;

    MonthEvidence(Layout layout, int position) {
        try (Grid.Lines lines = layout.body()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                Months.Spelt one = Months.read(line.cell(position), DateOrder.MONTH_FIRST);
                Months.Spelt other = Months.read(line.cell(position), DateOrder.DAY_FIRST);
                padded |= PADDED.matcher(line.cell(position)).matches();
                notPadded |= NOT_PADDED.matcher(line.cell(position)).matches();
                if (one != null || other != null) {
                    monthFirst.add(one);
                    dayFirst.add(other);
                }
            }
        }
    }

    /** The order under which every date is valid or, failing that, each is in a month of its own; else null. */
    @Nullable
    DateOrder order() {
        if (monthFirst.valid != dayFirst.valid) {
            return monthFirst.valid ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        }
        if (monthFirst.valid && monthFirst.distinct != dayFirst.distinct) {
            return monthFirst.distinct ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        }
        return null;
    }

    /** What 1956.1 is: October beside 1956.09, which is how a number loses its zero, and January beside 1956.2. */
    Optional<Month> pointOne() {
        return padded == notPadded ? Optional.empty() : Optional.of(padded ? Month.OCTOBER : Month.JANUARY);
    }

    /** The last year of the series, taken to be history and so not in the future; zero if it spans a century. */
    int latestYear() {
        Reading reading = monthFirst.valid ? monthFirst : dayFirst;
        int now = Year.now(ZoneOffset.UTC).getValue();
        return reading.highest - reading.lowest >= 100 ? 0 : now - Math.floorMod(now - reading.highest, 100);
    }

    private static final class Reading {
        private final Set<Months.Spelt> seen = new HashSet<>();
        private boolean valid = true;
        private boolean distinct = true;
        private int year;
        private int lowest = Integer.MAX_VALUE;
        private int highest = Integer.MIN_VALUE;

        void add(Months.@Nullable Spelt spelt) {
            if (spelt == null) {
                valid = false;
                return;
            }
            distinct &= seen.add(spelt);
            // Each year is the one nearest the last, so 99 followed by 00 counts on to 100.
            year += Math.floorMod(spelt.year() - year + 50, 100) - 50;
            lowest = Math.min(lowest, year);
            highest = Math.max(highest, year);
        }
    }
}
