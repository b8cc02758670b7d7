package dev.rbc.horbc.cell;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a cell's values came from.
 *
 * @param historical the warnings of that distribution's source; null if only its values were given
 * @param portfolio the same for the portfolio distribution
 */
record Origin(
        Leveraging leveraging,
        @Nullable List<String> historical,
        @Nullable List<String> portfolio) implements Serializable {
    static final Origin UNKNOWN = new Origin(Leveraging.LEFT_OUT, null, null);

    enum Leveraging {
        LEFT_OUT,
        GIVEN,
        SOLVED
    }

    Origin withLeveraging(Leveraging how) {
        return new Origin(how, historical, portfolio);
    }

    Origin withHistorical(@Nullable List<String> warnings) {
        return new Origin(leveraging, warnings, portfolio);
    }

    Origin withPortfolio(@Nullable List<String> warnings) {
        return new Origin(leveraging, historical, warnings);
    }
}
