package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.mortality.AgeBasis;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.PolicyLayout;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Reads how a study's in-force file is to be understood. */
final class PolicyKeys {
    private PolicyKeys() {}

    /** The headers that {@code policies} maps, with the study's {@code valuation_date} and {@code age_basis}. */
    static Checked<PolicyLayout> layout(Section study) {
        Section keys = study.get("policies").options();
        PolicyLayout.Builder layout = PolicyLayout.builder();
        for (String column : PolicyLayout.COLUMNS) {
            keys.optional(column).ifPresent(header -> layout.header(column, header.text()));
        }
        keys.optional("account_values")
                .ifPresent(funds -> funds.section()
                        .entries()
                        .forEach((fund, headers) -> layout.accountValue(
                                fund, headers.list().stream().map(Value::text).toArray(String[]::new))));
        valuationDate(study).ifPresent(layout::valuationDate);
        study.optional("age_basis").ifPresent(basis -> layout.ageBasis(basis.choice(AgeBasis.class)));
        return keys.build(layout::build);
    }

    /** The policies, wherever they are, read with the study's {@link #layout}. */
    static InForce mapped(Section study, InForce policies) {
        Checked<PolicyLayout> layout = layout(study);
        return new InForce() {
            @Override
            public Book book(PolicyFile file) {
                return policies.book(file.withLayout(layout.get()));
            }

            @Override
            public Opened open(PolicyFile file) {
                return policies.open(file.withLayout(layout.get()));
            }
        };
    }

    /** The {@link #mapped} policies of a study whose book is always in a file. */
    static InForce inFile(Section study) {
        return mapped(study, InForce.inFile(study.get("policies")));
    }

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
