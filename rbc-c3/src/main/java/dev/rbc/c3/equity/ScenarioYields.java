package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import java.io.Serializable;
import java.util.List;

/** The first scenarios and months of a source of yields, interpolated between its terms. */
record ScenarioYields(Source source, List<Double> terms, int scenarios, int months) implements TreasuryYields {
    /** Makes or holds yield curves. */
    interface Source extends Serializable {
        /** The curves of consecutive scenarios, at the valuation date. */
        Curves start(int firstScenario, int count);
    }

    /** The curves of a block of scenarios in one month. */
    interface Curves {
        void nextMonth();

        /** Writes the yields at the term with this index. */
        void yields(int term, double[] into);
    }

    @Override
    public void fill(double[] wanted, int firstScenario, int count, double[][][] yields) {
        for (double term : wanted) {
            if (!covers(term)) {
                String range = show(terms.get(0)) + " to " + show(terms.get(terms.size() - 1));
                check().that(false, "term", "within the scenarios' " + range + " years", term)
                        .orThrow();
            }
        }
        new BlockShape("yields", "term", wanted.length, months + 1, scenarios).require(firstScenario, count, yields);
        Curves curves = source.start(firstScenario, count);
        double[] longer = new double[count];
        for (int month = 0; wanted.length > 0 && month < yields[0].length; month++) {
            if (month > 0) {
                curves.nextMonth();
            }
            for (int i = 0; i < wanted.length; i++) {
                interpolate(curves, wanted[i], yields[i][month], longer);
            }
        }
    }

    private void interpolate(Curves curves, double term, double[] into, double[] longer) {
        int below = terms.size() - 1;
        while (terms.get(below) > term) {
            below--;
        }
        curves.yields(below, into);
        if (terms.get(below) < term) {
            double share = (term - terms.get(below)) / (terms.get(below + 1) - terms.get(below));
            curves.yields(below + 1, longer);
            for (int i = 0; i < longer.length; i++) {
                into[i] += share * (longer[i] - into[i]);
            }
        }
    }

    @Override
    public String toString() {
        return "TreasuryYields[terms=" + terms + ", scenarios=" + scenarios + ", months=" + months + "]";
    }
}
