package dev.rbc.c3.alternative;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.InvalidInputException;
import java.util.function.IntToDoubleFunction;

/** The adjustment for a company's own mortality: its net single premium over that on the grid's table. */
record NetSinglePremiums(Mortality own, MortalityTable ofGrid) {
    private static final double INTEREST = 0.0375;
    private static final double LAPSES = 0.07;

    /** Both premiums run to the last age that both tables have. */
    double ratio(Policy policy) {
        Sex sex = policy.sex();
        int age = policy.age();
        int setBack = GridPlace.setBack(sex, age);
        int years = 1 + Math.min(own.lastAge(sex) - age, ofGrid.lastAge() - setBack);
        if (years < 1 || age < own.firstAge(sex) || setBack < ofGrid.firstAge()) {
            throw new InvalidInputException("age", "must be within both mortality tables, but was " + age);
        }
        double onGrid = premium(years, year -> ofGrid.rate(setBack + year));
        if (onGrid == 0) {
            throw new InvalidInputException("gridMortality", "must have deaths from age " + setBack + ", but has none");
        }
        return premium(years, year -> own.rate(sex, age + year, year, policy.durationMonths() / 12 + year)) / onGrid;
    }

    /** Deaths are paid at the end of the year, and then the survivors lapse. */
    private static double premium(int years, IntToDoubleFunction deathRate) {
        double premium = 0;
        double discountedInForce = 1;
        for (int year = 0; year < years; year++) {
            double deaths = deathRate.applyAsDouble(year);
            discountedInForce /= 1 + INTEREST;
            premium += discountedInForce * deaths;
            discountedInForce *= (1 - deaths) * (1 - LAPSES);
        }
        return premium;
    }
}
