package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Result;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Result;

/** What screening adds to the report of a {@code c3} study. Each method does nothing for a run without it. */
final class ScreeningReport {
    private ScreeningReport() {}

    static void addTo(Result result, C3Result capital) {
        capital.screening()
                .ifPresent(screening -> result.record("screening")
                        .count("whole_scenarios", screening.wholeScenarios())
                        .labelled("Scenarios projected whole")
                        .count("sample_policies", screening.samplePolicies())
                        .labelled("Policies in the sample"));
    }

    /** A table with a row for each scenario, saying of each whether it is whole or estimated. */
    static DataTable marked(DataTable byScenario, C3Result capital) {
        return capital.screening()
                .map(screening -> byScenario.text("projection", row -> screening.isWhole(row) ? "whole" : "estimated"))
                .orElse(byScenario);
    }

    /** The title of a chart of every scenario. */
    static String marked(String title, C3Result capital) {
        return capital.screening()
                .filter(screening ->
                        screening.wholeScenarios() < capital.deficiencies().size())
                .map(screening -> title + " (estimated outside the tail)")
                .orElse(title);
    }
}
