package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.PrescribedTable;
import dev.rbc.c3.standard.StandardProjection;
import java.util.EnumMap;
import java.util.Map;

/** What every policy of a standard projection shares, worked out once. Not thread-safe. */
final class Basis {
    final StandardProjection standard;
    final PrescribedMortality mortality;
    final Survivals atValuation;
    final Survivals atIssue;

    private final Map<PrescribedTable, Lookup> lookups = new EnumMap<>(PrescribedTable.class);
    // [column − 1][cell]
    private final double[][] surrenders = new double[3][];
    private final double[][] surrendersWhileWithdrawing = new double[3][];
    private final double[][] annuitizations = new double[4][];

    Basis(StandardProjection standard) {
        this.standard = standard;
        mortality = new PrescribedMortality(standard, table(PrescribedTable.MORTALITY_FACTORS));
        Mortality lives = mortality.forGuarantees();
        atValuation = new Survivals(lives, standard.tenYearTreasury());
        atIssue = new Survivals(lives, figure(PrescribedFigure.COHORT_DISCOUNT_RATE));
        Lookup surrender = table(PrescribedTable.FULL_SURRENDER);
        double factor = figure(PrescribedFigure.SURRENDER_WHILE_WITHDRAWING);
        for (int column = 1; column <= surrenders.length; column++) {
            surrenders[column - 1] = surrender.cells(column, DeathRates::monthly);
            surrendersWhileWithdrawing[column - 1] = surrender.cells(column, rate -> DeathRates.monthly(factor * rate));
        }
        for (int column = 1; column <= annuitizations.length; column++) {
            annuitizations[column - 1] = table(PrescribedTable.ANNUITIZATION).cells(column, rate -> rate);
        }
    }

    double figure(PrescribedFigure figure) {
        return standard.tables().figure(figure);
    }

    Lookup table(PrescribedTable table) {
        return lookups.computeIfAbsent(table, unused -> new Lookup(standard.tables(), table));
    }

    /** Monthly rates by {@link Lookup#cell}. */
    double[] surrenders(int column, boolean withdrawing) {
        return (withdrawing ? surrendersWhileWithdrawing : surrenders)[column - 1];
    }

    /** Yearly rates by {@link Lookup#cell}. */
    double[] annuitizations(int column) {
        return annuitizations[column - 1];
    }
}
