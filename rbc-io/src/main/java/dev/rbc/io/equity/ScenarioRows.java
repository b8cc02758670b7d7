package dev.rbc.io.equity;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.TreasuryYields;
import dev.rbc.checks.Interruption;
import dev.rbc.io.formats.CsvOutput;
import java.util.List;
import java.util.Map;

/** Writes a row for each scenario to several files at once, so that each block of scenarios is generated only once. */
final class ScenarioRows {
    private static final int BLOCK = 32;

    private ScenarioRows() {}

    static void writeFunds(FundScenarios scenarios, ScenarioValues values, Map<String, CsvOutput> byFund) {
        double[][][] block = new double[scenarios.funds().size()][scenarios.months()][BLOCK];
        for (int left = scenarios.scenarios(); left > 0; left -= BLOCK) {
            Interruption.stopIfInterrupted();
            int count = Math.min(BLOCK, left);
            scenarios.fill(scenarios.scenarios() - left, count, block);
            byFund.forEach((fund, csv) -> {
                for (int i = 0; i < count; i++) {
                    double value = 1;
                    csv.integer(1);
                    for (double[] month : block[scenarios.funds().indexOf(fund)]) {
                        value = values == ScenarioValues.CUMULATIVE ? value * month[i] : month[i];
                        csv.number(value);
                    }
                    csv.endRow();
                }
            });
        }
    }

    static void writeYields(TreasuryYields yields, List<CsvOutput> byTerm) {
        double[] terms =
                yields.terms().stream().mapToDouble(Double::doubleValue).toArray();
        double[][][] block = new double[terms.length][yields.months() + 1][BLOCK];
        for (int left = yields.scenarios(); left > 0; left -= BLOCK) {
            Interruption.stopIfInterrupted();
            int count = Math.min(BLOCK, left);
            yields.fill(terms, yields.scenarios() - left, count, block);
            for (int term = 0; term < terms.length; term++) {
                for (int i = 0; i < count; i++) {
                    for (double[] month : block[term]) {
                        byTerm.get(term).number(month[i]);
                    }
                    byTerm.get(term).endRow();
                }
            }
        }
    }
}
