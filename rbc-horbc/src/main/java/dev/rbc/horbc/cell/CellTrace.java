package dev.rbc.horbc.cell;

import java.util.List;

/** One scenario of a cell, year by year. Money is in the unit of expected claims. Immutable and thread-safe. */
public final class CellTrace {
    private final double startingSurplus;
    private final List<CellYear> years;
    private final int firstTestedYear;

    CellTrace(double startingSurplus, List<CellYear> years, int firstTestedYear) {
        this.startingSurplus = startingSurplus;
        this.years = List.copyOf(years);
        this.firstTestedYear = firstTestedYear;
    }

    /** {@code AS(0) = ST * EC / LR(0)}. */
    public double startingSurplus() {
        return startingSurplus;
    }

    /** Every year, in order. The projection carries on after ruin. */
    public List<CellYear> years() {
        return years;
    }

    /** The lowest year-end surplus from the reset year on. */
    public double minimumSurplus() {
        return years.subList(firstTestedYear - 1, years.size()).stream()
                .mapToDouble(CellYear::surplus)
                .min()
                .orElseThrow();
    }

    /** Whether the minimum surplus is below zero. */
    public boolean isRuined() {
        return minimumSurplus() < 0;
    }

    @Override
    public String toString() {
        return "CellTrace[startingSurplus=" + startingSurplus + ", years=" + years + "]";
    }
}
