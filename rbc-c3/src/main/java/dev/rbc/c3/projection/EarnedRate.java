package dev.rbc.c3.projection;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import java.io.Serializable;
import java.util.List;

/**
 * What the general account earns before tax. Surplus earns it, and is discounted at it, after tax. A later release may
 * add kinds. Immutable and thread-safe.
 */
public sealed interface EarnedRate extends Serializable {
    /** One effective yearly rate, from −0.05 to 0.25, in every month and scenario. */
    static EarnedRate flat(double interestRate) {
        return new Flat(interestRate);
    }

    /** An effective yearly rate for each scenario, in order. */
    static EarnedRate byScenario(List<Double> interestRates) {
        return new ByScenario(interestRates);
    }

    /** The return of one of the scenarios' funds, such as a money market fund, month by month. */
    static EarnedRate ofFund(String fund) {
        return new OfFund(fund);
    }

    /**
     * The scenario's Treasury yield at the start of each month, plus a spread. Their sum {@code y} compounds twice a
     * year, as the yield does, so the month earns {@code (1 + y/2)^(1/6) − 1}.
     *
     * @param treasuryYears the term of the yield, from 0.25 to 30 years
     * @param spread yearly, and net of defaults and investment expense: from −0.05 to 0.1
     * @throws dev.rbc.faults.InvalidInputException if either is out of its range
     * @since 0.2
     */
    static EarnedRate treasury(double treasuryYears, double spread) {
        return new Treasury(treasuryYears, spread);
    }

    /**
     * A sentence if a rate is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    default List<String> warnings() {
        Warnings warnings = Warnings.collect();
        if (this instanceof Flat flat) {
            warnings.usualRate("interestRate", flat.rate(), 0, 0.12);
        } else if (this instanceof Treasury source) {
            warnings.usualRate("spread", source.spread(), -0.005, 0.03);
        } else if (this instanceof ByScenario each) {
            // Single scenarios are meant to be extreme.
            each.rates().stream()
                    .mapToDouble(rate -> rate)
                    .average()
                    .ifPresent(mean -> warnings.within(
                            "Averaged over the scenarios", new Flat(Math.max(-0.05, Math.min(mean, 0.25))).warnings()));
        }
        return warnings.list();
    }

    private static Checks checkRate(Checks checks, String name, double rate) {
        return checks.between(name, rate, -0.05, 0.25);
    }

    /** One effective yearly rate, from −0.05 to 0.25. */
    record Flat(double rate) implements EarnedRate {
        /** Checks the rate. */
        public Flat {
            checkRate(check(), "interestRate", rate).orThrow();
        }
    }

    /** An effective yearly rate, from −0.05 to 0.25, for each scenario in order. */
    record ByScenario(List<Double> rates) implements EarnedRate {
        /** Copies and checks the rates. */
        public ByScenario {
            rates = List.copyOf(rates);
            for (int scenario = 0; scenario < rates.size(); scenario++) {
                checkRate(check(), "interestRate[" + scenario + "]", rates.get(scenario))
                        .orThrow();
            }
        }
    }

    /**
     * The Treasury yield of a term from 0.25 to 30 years, plus a yearly spread from −0.05 to 0.1.
     *
     * @since 0.2
     */
    record Treasury(double treasuryYears, double spread) implements EarnedRate {
        /** Checks the term and the spread. */
        public Treasury {
            check().between("treasuryYears", treasuryYears, 0.25, 30)
                    .between("spread", spread, -0.05, 0.1)
                    .orThrow();
        }
    }

    /** The monthly returns of the fund with this name. */
    record OfFund(String fund) implements EarnedRate {
        /** Checks that there is a name. */
        public OfFund {
            check().present("fund", fund).orThrow();
        }
    }
}
