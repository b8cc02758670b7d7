package dev.rbc.c3.projection;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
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

    private static Checks checkRate(Checks checks, String name, double rate) {
        return checks.between(name, rate, -0.05, 0.25);
    }

    /** See {@link #flat}. */
    record Flat(double rate) implements EarnedRate {
        /** Checks the rate. */
        public Flat {
            checkRate(check(), "interestRate", rate).orThrow();
        }
    }

    /** See {@link #byScenario}. */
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

    /** See {@link #ofFund}. */
    record OfFund(String fund) implements EarnedRate {
        /** Checks that there is a name. */
        public OfFund {
            check().present("fund", fund).orThrow();
        }
    }
}
