package dev.rbc.horbc.coverage;

import dev.rbc.checks.Checks;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Another health carrier whose risks are reported with this one's (III). Its C-1 to C-4 are added one by one, before
 * covariance, and flat amounts that both would hold are held once.
 *
 * <p>Immutable and thread-safe.
 */
public final class Affiliate extends Value {
    private static final long serialVersionUID = 1;

    /** The kind of guarantee that an affiliate gives (III.A). */
    public enum Guarantee {
        /**
         * From a regulated carrier on whose assets the company has an unencumbered call when insolvency is imminent.
         */
        UNENCUMBERED_CALL,
        /** Any other guarantee that the Commissioner has approved. */
        APPROVED,
        /** Any other guarantee: it is not recognised. */
        UNAPPROVED
    }

    private final Carrier carrier;
    private final double ownership;
    private final @Nullable Guarantee guarantee;

    private Affiliate(Carrier carrier, double ownership, @Nullable Guarantee guarantee) {
        this.carrier = carrier;
        this.ownership = ownership;
        this.guarantee = guarantee;
    }

    /** A subsidiary (III.B), of which a fraction from 0 to 1 is owned. */
    public static Affiliate subsidiary(Carrier carrier, double ownership) {
        Checks.check()
                .present("carrier", carrier)
                .fraction("ownership", ownership)
                .orThrow();
        return new Affiliate(carrier, ownership, null);
    }

    /** A guarantor with which the company chooses to report on a consolidated basis (III.A). */
    public static Affiliate guarantor(Carrier carrier, Guarantee guarantee) {
        Checks.check()
                .present("carrier", carrier)
                .present("guarantee", guarantee)
                .orThrow();
        return new Affiliate(carrier, 1, guarantee);
    }

    /** The affiliate's own business. */
    public Carrier carrier() {
        return carrier;
    }

    /** The fraction of its risks taken in: the ownership of a subsidiary, or 1 for a guarantor. */
    public double ownership() {
        return ownership;
    }

    /** The guarantee given; empty for a subsidiary. */
    public Optional<Guarantee> guarantee() {
        return Optional.ofNullable(guarantee);
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("carrier", carrier);
        fields.put("ownership", ownership);
        fields.put("guarantee", guarantee);
    }
}
