package dev.rbc.c3.capital;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.TreasuryYields;
import java.util.List;
import java.util.Optional;

/** Some of a set of scenarios, numbered from 0 in the order chosen. */
final class ChosenScenarios implements FundScenarios {
    private static final long serialVersionUID = 1;

    private interface Source {
        void fill(int first, int count, double[][][] rows);
    }

    private final FundScenarios all;
    private final int[] chosen;

    ChosenScenarios(FundScenarios all, int[] chosen) {
        this.all = all;
        this.chosen = chosen.clone();
    }

    @Override
    public List<String> funds() {
        return all.funds();
    }

    @Override
    public int scenarios() {
        return chosen.length;
    }

    @Override
    public int months() {
        return all.months();
    }

    @Override
    public void fill(int firstScenario, int count, double[][][] factors) {
        gather(all::fill, firstScenario, count, factors);
    }

    /** Asks for each run of consecutive scenarios at once. */
    private void gather(Source source, int first, int count, double[][][] rows) {
        int start = 0;
        while (start < count && rows.length > 0) {
            int length = 1;
            while (start + length < count && chosen[first + start + length] == chosen[first + start] + length) {
                length++;
            }
            double[][][] run = new double[rows.length][rows[0].length][length];
            source.fill(chosen[first + start], length, run);
            for (int series = 0; series < rows.length; series++) {
                for (int month = 0; month < rows[series].length; month++) {
                    System.arraycopy(run[series][month], 0, rows[series][month], start, length);
                }
            }
            start += length;
        }
    }

    @Override
    public Optional<TreasuryYields> treasuryYields() {
        return all.treasuryYields().map(yields -> new TreasuryYields() {
            @Override
            public List<Double> terms() {
                return yields.terms();
            }

            @Override
            public int scenarios() {
                return chosen.length;
            }

            @Override
            public int months() {
                return yields.months();
            }

            @Override
            public void fill(double[] terms, int firstScenario, int count, double[][][] rows) {
                gather((first, length, run) -> yields.fill(terms, first, length, run), firstScenario, count, rows);
            }
        });
    }

    @Override
    public List<String> warnings() {
        return all.warnings();
    }

    @Override
    public List<String> notes() {
        return all.notes();
    }
}
