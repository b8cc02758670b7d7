package dev.rbc.study.kinds.equity;

import dev.rbc.c3.equity.FundModel;
import dev.rbc.io.equity.ScenarioTable;
import dev.rbc.io.equity.ScenarioValues;
import java.util.List;

/** A fund as a study describes it. A scenario file is not read until the job runs. */
sealed interface FundSource {
    /** A model given by its parameters. */
    record Given(FundModel model) implements FundSource {}

    /** Scenarios in a file. */
    record InFile(ScenarioTable table, ScenarioValues values, List<String> columns) implements FundSource {}
}
