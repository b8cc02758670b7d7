package dev.rbc.c3.kernel;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import java.util.HashMap;
import java.util.Map;

/** Monthly death rates, worked out once for all the policies of an age and sex. Not thread-safe. */
public final class DeathRates {
    private record Cohort(Sex sex, int age, int years) {}

    private final Mortality mortality;
    private final Map<Cohort, double[]> rates = new HashMap<>();

    /** Starts with nothing worked out. */
    public DeathRates(Mortality mortality) {
        this.mortality = mortality;
    }

    /** The monthly rate that compounds to a yearly rate of decrement. */
    static double monthly(double yearly) {
        return 1 - StrictMath.pow(1 - yearly, 1.0 / 12);
    }

    /** The monthly rate in each projection year. */
    double[] byYear(Sex sex, int age, int years) {
        return rates.computeIfAbsent(new Cohort(sex, age, years), cohort -> {
            double[] monthly = new double[years];
            for (int year = 0; year < years; year++) {
                monthly[year] = monthly(mortality.rate(sex, age + year, year));
            }
            return monthly;
        });
    }
}
