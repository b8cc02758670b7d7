package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.io.policy.PolicyLayout;
import dev.rbc.io.policy.PolicySurvey;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code c3} study drafted around a company's own in-force file, for its user to check and complete. */
public final class DraftStudy {
    private static final String EQUITY = "equity";
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null|true|false)$)\\p{L}[\\w./-]*( [\\w./-]+)*");
    private static final Pattern SAFE_FUND = Pattern.compile("(?i)fixed|bond|money|cash");

    private final PolicySurvey survey;
    private final PolicyLayout layout;
    private final List<String> lines = new ArrayList<>();

    private DraftStudy(PolicySurvey survey) {
        this.survey = survey;
        layout = survey.layout();
    }

    /**
     * The study's text.
     *
     * @param name the file's path as the study is to give it
     */
    public static String of(TableSource policies, String name) {
        DraftStudy draft = new DraftStudy(PolicySurvey.of(policies));
        draft.add("# A draft. The mapping is guessed from the file: check each line. docs/in-force.md describes it.");
        draft.add("kind: c3");
        draft.add("title: Draft with placeholder assumptions");
        draft.addDates();
        draft.addPolicies(policies, name);
        draft.add("""
                # The file says nothing of what follows but the names. Replace each figure with your own: see docs/c3.md.
                rule: vm21 # or 2005, or 2002
                scenarios: 1000
                months: run_off
                interest_rate: 4%
                tax_rate: 21%
                mortality: # or a file, or male: and female: with a file each
                  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}""");
        draft.addFunds();
        draft.addProducts();
        return String.join("\n", draft.lines) + "\n";
    }

    /** A date that the file does not give is left blank, so that the study is refused until it has one. */
    private void addDates() {
        if (mapsAny("birth_date", "issue_date", "second_birth_date", "maturity_date")) {
            add(layout.valuationDate()
                    .map(date -> "valuation_date: " + date + " # from the file")
                    .orElse("valuation_date: YYYY-MM-DD # the file's dates need it"));
        }
        if (mapsAny("birth_date", "second_birth_date")) {
            add("age_basis: last_birthday # or nearest_birthday, as the mortality table is");
        }
    }

    private void addPolicies(TableSource policies, String name) {
        add("policies:");
        survey.doubts().forEach(doubt -> add("  # Check: " + doubt.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ") + "."));
        add("  file: " + scalar(name));
        policies.sheet().ifPresent(sheet -> add("  sheet: " + scalar(sheet)));
        survey.dateOrder().ifPresent(order -> add("  date_order: " + Names.of(order) + " # each date is then a 1st"));
        layout.headers().forEach((column, header) -> add("  " + column + ": " + scalar(header)));
        if (!layout.accountValues().isEmpty()) {
            add("  account_values:");
            layout.accountValues()
                    .forEach((fund, headers) -> add("    " + scalar(fund) + ": " + scalar(headers.get(0))));
        }
        if (!survey.unusedHeaders().isEmpty()) {
            add("  # Not used. Map any that matter, then take the # off this list.");
            add(survey.unusedHeaders().stream()
                    .map(DraftStudy::scalar)
                    .collect(Collectors.joining(", ", "  # ignore_columns: [", "]")));
        }
    }

    private void addFunds() {
        add("funds:");
        String equity = survey.funds().stream()
                .filter(EQUITY::equalsIgnoreCase)
                .findFirst()
                .orElse(EQUITY);
        add("  " + equity + ": {type: slv, preset: us}");
        for (String fund : survey.funds()) {
            if (!fund.equals(equity)) {
                add("  " + scalar(fund) + ": "
                        + (SAFE_FUND.matcher(fund).find()
                                ? "{type: fixed, rate: 3%}"
                                : "{type: blend, weights: {" + equity + ": 100%}}"));
            }
        }
    }

    private void addProducts() {
        add("products: # see docs/annuity-products.md");
        survey.products().forEach((name, benefits) -> {
            add("  " + scalar(name) + ":");
            add("    charges: 2%\n    revenue: 1%\n    lapse_rate: 5%\n    maturity_age: 100");
            for (Map.Entry<Benefit, Growth> benefit : benefits.entrySet()) {
                Growth growth = benefit.getValue();
                add("    " + Names.of(benefit.getKey()) + "_benefit: {type: " + Names.of(growth)
                        + (growth.rollsUp() ? ", rate: 5%" : "") + terms(benefit.getKey()) + "}");
            }
        });
    }

    private String terms(Benefit benefit) {
        return switch (benefit) {
            case DEATH -> "";
            case ACCUMULATION ->
                mapsAny("term_years", "maturity_date", "policy_term_years", "policy_term_months")
                        ? ""
                        : ", term_years: 10";
            case INCOME -> ", annuity_rate: 5%, annuity_value: 15, election_rate: 15%, waiting_years: 10";
            case WITHDRAWAL -> ", withdrawal_rate: 5%, start_age: 65";
        };
    }

    private boolean mapsAny(String... columns) {
        return Stream.of(columns).anyMatch(layout.headers()::containsKey);
    }

    private void add(String line) {
        lines.add(line);
    }

    /** The text as YAML that reads back the same, whatever a header holds. */
    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.chars()
                .mapToObj(letter -> letter == '"' || letter == '\\'
                        ? "\\" + (char) letter
                        : Character.isISOControl(letter)
                                ? String.format(Locale.ROOT, "\\x%02x", letter)
                                : String.valueOf((char) letter))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
