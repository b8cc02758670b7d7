package dev.rbc.study.kinds.annuity;

import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Reads how a study's in-force file is to be understood. */
final class PolicyKeys {
    private PolicyKeys() {}

    /** Empty if the key is left out, or is at fault. */
    static Optional<LocalDate> valuationDate(Section study) {
        return study.optional("valuation_date").flatMap(PolicyKeys::date);
    }

    private static Optional<LocalDate> date(Value value) {
        String text = value.text();
        try {
            LocalDate date = LocalDate.parse(text.strip());
            if (date.getYear() >= 1900 && date.getYear() <= 2200) {
                return Optional.of(date);
            }
            value.fault("must be from 1900 to 2200, but was " + text);
        } catch (DateTimeParseException e) {
            value.fault("must be a date such as 2026-12-31, but was '" + text + "'");
        }
        return Optional.empty();
    }
}
