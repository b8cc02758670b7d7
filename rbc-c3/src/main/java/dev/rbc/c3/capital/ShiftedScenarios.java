package dev.rbc.c3.capital;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.TreasuryYields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Scenarios under a {@link Stress}.
 *
 * @param funds those of the base, and perhaps one more that is a copy of another
 * @param jumps the factor by which each fund of the base moves at the start
 * @param copied the place of the fund that the last copies, if there is a copy
 * @param growth what the copy gains on it each month
 */
record ShiftedScenarios(FundScenarios base, List<String> funds, List<Double> jumps, int copied, double growth)
        implements FundScenarios {
    static FundScenarios withJumps(FundScenarios base, List<Double> jumps) {
        return new ShiftedScenarios(base, base.funds(), jumps, 0, 1);
    }

    /** The general account gets a fund of its own, so that policies which hold the original keep its returns. */
    static FundScenarios withCopy(FundScenarios base, String fund, double yearlyShift) {
        List<String> funds = new ArrayList<>(base.funds());
        String name = fund;
        while (funds.contains(name)) {
            name += " shifted";
        }
        funds.add(name);
        return new ShiftedScenarios(
                base,
                List.copyOf(funds),
                Collections.nCopies(base.funds().size(), 1.0),
                funds.indexOf(fund),
                StrictMath.pow(1 + yearlyShift, 1.0 / 12));
    }

    @Override
    public int scenarios() {
        return base.scenarios();
    }

    @Override
    public int replicates() {
        return base.replicates();
    }

    @Override
    public int months() {
        return base.months();
    }

    @Override
    public void fill(int firstScenario, int count, double[][][] factors) {
        base.fill(firstScenario, count, Arrays.copyOf(factors, jumps.size()));
        for (int fund = 0; fund < jumps.size(); fund++) {
            for (int i = 0; i < count; i++) {
                factors[fund][0][i] *= jumps.get(fund);
            }
        }
        for (int month = 0; funds.size() > jumps.size() && month < factors[copied].length; month++) {
            for (int i = 0; i < count; i++) {
                factors[jumps.size()][month][i] = growth * factors[copied][month][i];
            }
        }
    }

    @Override
    public Optional<TreasuryYields> treasuryYields() {
        return base.treasuryYields();
    }

    @Override
    public List<String> warnings() {
        return base.warnings();
    }

    @Override
    public List<String> notes() {
        return base.notes();
    }
}
