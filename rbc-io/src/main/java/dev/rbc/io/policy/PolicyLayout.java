package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.AgeBasis;
import dev.rbc.checks.Checks;
import dev.rbc.io.formats.Column;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a company's own in-force file is to be understood: which of its headers holds each column, and how its dates
 * become ages and durations. Immutable and thread-safe.
 *
 * <pre>{@code
 * PolicyLayout layout = PolicyLayout.builder()
 *         .header("birth_date", "OWNER_DOB")
 *         .accountValue("equity", "FUND_1", "FUND_2")
 *         .valuationDate(LocalDate.of(2026, 12, 31))
 *         .ageBasis(AgeBasis.LAST_BIRTHDAY)
 *         .build();
 * }</pre>
 *
 * @since 0.2
 */
public final class PolicyLayout extends Value {
    /** The name of each column that an in-force file may have. */
    public static final List<String> COLUMNS =
            Field.ALL.stream().map(Field::key).toList();

    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        Map<String, String> headers = Map.of();
        Map<String, List<String>> accountValues = Map.of();

        @Nullable
        LocalDate valuationDate;

        @Nullable
        AgeBasis ageBasis;
    }

    private final Fields fields;

    private PolicyLayout(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check();
        headers()
                .forEach((column, header) -> checks.that(
                                COLUMNS.contains(column), "column", "one of " + String.join(", ", COLUMNS), column)
                        .that(!header.isBlank(), column, "a header", "blank"));
        List<Column> taken = new ArrayList<>();
        accountValues().forEach((fund, headers) -> {
            checks.that(!headers.isEmpty(), "accountValues." + fund, "at least one header", "empty");
            for (String header : headers) {
                boolean fresh = !header.isBlank() && taken.stream().noneMatch(other -> other.matches(header));
                checks.that(fresh, "accountValues." + fund, "a header that no other fund has", "'" + header + "'");
                taken.add(Column.optional(header));
            }
        });
        valuationDate()
                .ifPresent(date -> checks.that(
                        date.getYear() >= 1900 && date.getYear() <= 2200, "valuationDate", "from 1900 to 2200", date));
        checks.orThrow();
    }

    /** A builder for a file whose headers are the columns' own names, with no valuation date. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The file's header for each column that was given one, by the column's name. */
    public Map<String, String> headers() {
        return fields.headers;
    }

    /** The headers of the columns that add up to each fund's account value, by the fund's name. */
    public Map<String, List<String>> accountValues() {
        return fields.accountValues;
    }

    /** The date to which ages and durations are worked, if it was given. */
    public Optional<LocalDate> valuationDate() {
        return Optional.ofNullable(fields.valuationDate);
    }

    /** How a date of birth gives an age, if that was given. */
    public Optional<AgeBasis> ageBasis() {
        return Optional.ofNullable(fields.ageBasis);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /**
         * Reads a column from one of the file's own headers. Several columns may share a header.
         *
         * @param column one of {@link #COLUMNS}
         * @param header the whole header, in any case and punctuation. The file must have it
         */
        public Builder header(String column, String header) {
            fields.headers = with(fields.headers, column, requireNonNull(header, "header"));
            return this;
        }

        /**
         * Reads a fund's account value from the file's own headers.
         *
         * @param fund the name of a fund
         * @param headers one or more, whose amounts are added. The file must have each, and no other fund may
         */
        public Builder accountValue(String fund, String... headers) {
            fields.accountValues = with(fields.accountValues, fund, List.of(headers));
            return this;
        }

        /** The date, from 1900 to 2200, to which ages and durations are worked. A file that gives dates needs it. */
        public Builder valuationDate(LocalDate date) {
            fields.valuationDate = date;
            return this;
        }

        /** The basis of the mortality table's ages. A file that gives dates of birth needs it. */
        public Builder ageBasis(AgeBasis basis) {
            fields.ageBasis = basis;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each unknown column, blank header, header that two funds
         *     share, and a date out of range
         */
        public PolicyLayout build() {
            return new PolicyLayout(ValueFields.copy(fields));
        }

        private static <T> Map<String, T> with(Map<String, T> map, String key, T value) {
            Map<String, T> more = new LinkedHashMap<>(map);
            more.put(requireNonNull(key), value);
            return Collections.unmodifiableMap(more);
        }
    }
}
