package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * How management sets each year's profit target {@code TP} from the position at the end of the year before (section V
 * and appendices A and D of the 1994 report). Immutable and thread-safe.
 *
 * <p>Under a table the loss ratio follows as {@code LR = base loss ratio * (1 - TP) / (1 - base profit)}.
 */
public final class ProfitResponse extends Value {
    private static final long serialVersionUID = 1;

    /** A key this close below a band's edge is on it: surplus held at exactly its target must not slip by rounding. */
    static final double EDGE_TOLERANCE = 1e-12;

    /** What the profit target answers to. */
    public enum Basis {
        /** A table keyed on actual surplus over target surplus. */
        SURPLUS_RATIO,
        /** A table keyed on the accumulated trend miss, {@code AT - 1}, as a fraction of premium. */
        ACCUMULATED_MISS,
        /** The capped formula of Appendix D. */
        CAPPED
    }

    /** A row of a profit table: {@code Band.startingAt(0.7).withMultiple(1.25)}. The lowest covers every key below it. */
    public sealed interface Band extends Serializable {
        /** The row from this key up, with the base profit target until a multiple is given. */
        static Band startingAt(double from) {
            return new Row(from, 1);
        }

        /** The same with another multiple. */
        default Band withMultiple(double multiple) {
            return new Row(from(), multiple);
        }

        /** The least key of the row, as a fraction. */
        double from();

        /** What the base profit target is multiplied by. */
        double multiple();
    }

    private record Row(double from, double multiple) implements Band {}

    private static final class Fields extends ValueFields {
        private Basis basis = Basis.CAPPED;
        private List<Band> bands = List.of();
        private double cap;
    }

    private final Fields fields;

    private ProfitResponse(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** The report's table: 1, 1.25 or 1.5 times the base as surplus was at least 90% of target, 70%, or less. */
    public static ProfitResponse standard() {
        return bySurplusRatio(List.of(
                Band.startingAt(0.9).withMultiple(1),
                Band.startingAt(0.7).withMultiple(1.25),
                Band.startingAt(0).withMultiple(1.5)));
    }

    /** The base profit target in every year. */
    public static ProfitResponse fixed() {
        return bySurplusRatio(List.of(Band.startingAt(0).withMultiple(1)));
    }

    /** A table keyed on actual surplus over target surplus; rows may come in any order. */
    public static ProfitResponse bySurplusRatio(List<Band> bands) {
        return table(Basis.SURPLUS_RATIO, bands);
    }

    /**
     * A table keyed on the accumulated trend miss as a fraction of premium; rows may come in any order. Under {@link
     * TrendMiss#FROM_MEAN} nothing accumulates, and the key is last year's miss.
     */
    public static ProfitResponse byAccumulatedMiss(List<Band> bands) {
        return table(Basis.ACCUMULATED_MISS, bands);
    }

    /**
     * Appendix D's proposal. While actual surplus {@code AS} is below target {@code TS}, the profit target rises to the
     * lesser of {@code TP * TS / AS} and {@code TP + cap * LR}, and the loss ratio falls by as much. It never falls
     * back. With no surplus left it rises by the cap.
     *
     * @param cap the most it rises in a year, as a fraction of the loss ratio above 0 and below 0.5
     * @throws dev.rbc.faults.InvalidInputException if it is out of that range
     */
    public static ProfitResponse capped(double cap) {
        check().inside("profitCap", cap, 0, 0.5).orThrow();
        var fields = new Fields();
        fields.cap = cap;
        return new ProfitResponse(fields);
    }

    /**
     * Appendix D's proposal with the cap that the report suggests: 5% of the loss ratio a year.
     *
     * @since 0.2
     */
    public static ProfitResponse capped() {
        return capped(0.05);
    }

    private static ProfitResponse table(Basis basis, List<Band> bands) {
        Checks checks = check().that(!bands.isEmpty(), "profitTable", "one row or more", "empty");
        for (int i = 0; i < bands.size(); i++) {
            checks.between("profitTable[" + i + "].from", bands.get(i).from(), -5, 5)
                    .between("profitTable[" + i + "].multiple", bands.get(i).multiple(), 0, 20);
        }
        List<Band> sorted =
                bands.stream().sorted(Comparator.comparingDouble(Band::from)).toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).from() == sorted.get(i - 1).from()) {
                checks.fault(
                        "profitTable",
                        "has two rows from " + Checks.show(sorted.get(i).from()));
            }
        }
        checks.orThrow();
        var fields = new Fields();
        fields.basis = basis;
        fields.bands = sorted;
        return new ProfitResponse(fields);
    }

    /** What the profit target answers to. */
    public Basis basis() {
        return fields.basis;
    }

    /** The table, lowest key first; empty for the capped formula. */
    public List<Band> bands() {
        return fields.bands;
    }

    /** The most that the capped formula raises profit in a year, over the loss ratio; zero for a table. */
    public double cap() {
        return fields.cap;
    }

    /** The multiple for the key {@code amount / scale}, found without dividing, since target surplus may be zero. */
    double multiple(double amount, double scale) {
        List<Band> bands = bands();
        int row = bands.size() - 1;
        while (row > 0 && isBelow(amount, bands.get(row).from(), scale)) {
            row--;
        }
        return bands.get(row).multiple();
    }

    static boolean isBelow(double amount, double edge, double scale) {
        return amount < (edge - EDGE_TOLERANCE) * scale;
    }

    void doubt(Warnings warnings) {
        if (basis() == Basis.CAPPED) {
            warnings.usualRate("profitCap", cap(), 0.005, 0.15);
        }
        boolean onSurplus = basis() == Basis.SURPLUS_RATIO;
        for (Band band : bands()) {
            warnings.usual("profitTable.multiple", band.multiple(), 0, 5);
            // The lowest row covers every key below it, so its own key has no effect.
            if (!band.equals(bands().get(0))) {
                warnings.usualRate("profitTable.from", band.from(), onSurplus ? 0 : -0.5, onSurplus ? 2 : 0.5);
            }
        }
    }
}
