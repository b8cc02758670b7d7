package dev.rbc.multiline;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.ruin.LeastSurplusModel;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The recursion with normal premium, ratios and yield. Each line and year has one surprise, correlated with the others
 * as the gains are, and five free normals. The free normals' part along the direction in which the gain rises is
 * replaced by the surprise: they stay independent standard normals, and the gain follows the surprise.
 */
final class Recursion implements LeastSurplusModel {
    static final int PREMIUM = 0;
    static final int EXPENSE = 1;
    static final int LOSS = 2;
    static final int RATE = 3;
    static final int OPENING = 4;
    static final int VARIABLES = 5;

    private static final long serialVersionUID = 1;

    private final Step[][] steps;
    private final double[] holdings;
    private final CorrelationMatrix gainCorrelation;
    private final InterestBasis basis;

    /** The constants of one line in one year. */
    static final class Step implements Serializable {
        private static final long serialVersionUID = 1;

        final LineYear year;
        /** The mean opening surplus is this plus {@link #openingPerUnit} times the company's starting surplus. */
        final double openingFixed;

        final double openingPerUnit;
        final double openingDeviation;
        /** The unit vector along which the gain rises fastest; zero if the gain has no linear risk. */
        final double[] direction = new double[VARIABLES];

        private Step(
                LineYear year, double openingFixed, double openingPerUnit, double openingDeviation, double surplus) {
            this.year = year;
            this.openingFixed = openingFixed;
            this.openingPerUnit = openingPerUnit;
            this.openingDeviation = openingDeviation;
            double invested = openingFixed + openingPerUnit * surplus + year.premium() * year.reserveRatio();
            direction[PREMIUM] = year.premiumDeviation() * year.margin();
            direction[EXPENSE] = -year.premium() * year.expenseDeviation();
            direction[LOSS] = -year.premium() * year.lossDeviation();
            direction[RATE] = invested * year.rateDeviation();
            direction[OPENING] = openingDeviation * year.rate();
            double length = Math.sqrt(
                    Arrays.stream(direction).map(slope -> slope * slope).sum());
            if (length > 0) {
                Arrays.setAll(direction, variable -> direction[variable] / length);
            }
        }
    }

    /** Directions barely depend on the starting surplus; fixing them at a typical one makes each path linear in it. */
    Recursion(Book book, InterestBasis basis, double typicalSurplus) {
        this.basis = basis;
        gainCorrelation = book.gainCorrelation();
        steps = new Step[book.lineCount()][book.years()];
        holdings = new double[book.lineCount()];
        for (int line = 0; line < steps.length; line++) {
            holdings[line] = book.holding(line);
            LineMoments fromNothing = book.moments(line, 0);
            LineMoments typical = book.moments(line, typicalSurplus);
            double perUnit = holdings[line];
            for (int year = 0; year < book.years(); year++) {
                LineYear inputs = book.lineYear(line, year);
                double deviation = basis == InterestBasis.OWN_SURPLUS ? 0 : typical.openingDeviation(year);
                steps[line][year] = new Step(inputs, fromNothing.openingMean(year), perUnit, deviation, typicalSurplus);
                perUnit *= 1 + (1 - inputs.taxRate()) * inputs.rate();
            }
        }
    }

    /** The surprises come first, as they matter most. */
    @Override
    public int normalsPerScenario() {
        return (1 + VARIABLES) * gainCorrelation.size();
    }

    @Override
    public RecursionKernel newKernel(int capacity) {
        return new RecursionKernel(steps, holdings, gainCorrelation, basis, capacity);
    }
}
