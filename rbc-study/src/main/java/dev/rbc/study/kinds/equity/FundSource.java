package dev.rbc.study.kinds.equity;

import dev.rbc.c3.equity.FundModel;
import dev.rbc.io.equity.ScenarioFile;
import dev.rbc.io.equity.ScenarioValues;
import dev.rbc.io.table.TableSource;

/** A fund as a study describes it. A scenario file is not read until the job runs. */
sealed interface FundSource {
    /** The model; imported scenarios must be at least this long. */
    FundModel load(int leastMonths);

    /** A model given by its parameters. */
    record Given(FundModel model) implements FundSource {
        @Override
        public FundModel load(int leastMonths) {
            return model;
        }
    }

    /** Scenarios in a file. */
    record InFile(TableSource table, ScenarioValues values) implements FundSource {
        @Override
        public FundModel load(int leastMonths) {
            return ScenarioFile.read(table, values, leastMonths);
        }
    }
}
