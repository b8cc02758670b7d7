package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.values.ValueFields;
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

    private static final class Fields extends ValueFields {
        private @Nullable Carrier carrier;
        private double ownership = 1;
        private @Nullable Guarantee guarantee;
    }

    private final Fields fields;

    private Affiliate(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /**
     * A subsidiary (III.B). It keeps its own size bands, and a minimum that the group would hold twice is held once.
     *
     * @param ownership the fraction owned, from 0 to 1
     * @throws dev.rbc.faults.InvalidInputException if that is out of its range
     */
    public static Affiliate subsidiary(Carrier carrier, double ownership) {
        var fields = new Fields();
        fields.carrier = carrier;
        fields.ownership = ownership;
        return checked(new Affiliate(fields));
    }

    /** A guarantor with which the company reports as one carrier (III.A), with one set of size bands and minimums. */
    public static Affiliate guarantor(Carrier carrier, Guarantee guarantee) {
        Checks.check()
                .present("carrier", carrier)
                .present("guarantee", guarantee)
                .orThrow();
        var fields = new Fields();
        fields.carrier = carrier;
        fields.guarantee = guarantee;
        return new Affiliate(fields);
    }

    /** The affiliate's own business. */
    public Carrier carrier() {
        return requireNonNull(fields.carrier);
    }

    /** The fraction of its risks taken in: the ownership of a subsidiary, or 1 for a guarantor. */
    public double ownership() {
        return fields.ownership;
    }

    /** The guarantee given; empty for a subsidiary. */
    public Optional<Guarantee> guarantee() {
        return Optional.ofNullable(fields.guarantee);
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("carrier", fields.carrier).required("ownership", fields.ownership, Measure.SHARE);
        if (fields.carrier != null) {
            inputs.doubts().addAll(fields.carrier.warnings());
        }
    }
}
