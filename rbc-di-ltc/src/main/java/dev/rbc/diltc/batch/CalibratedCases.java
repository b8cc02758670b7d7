package dev.rbc.diltc.batch;

import dev.rbc.checks.Warnings;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.GroupFit;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.faults.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chains a calibration to required surplus: a case for large companies and one for small, each with its calibrated
 * deviation. Immutable and thread-safe.
 *
 * <p>The serial correlation is the calibrated one unless another is given. The 2003 report's baseline takes 0, as the
 * correlation in the experience may count management action a second time, so leaving the choice open brings a warning.
 *
 * @since 0.2
 */
public final class CalibratedCases {
    /** A correlation this small moves required surplus by about a fiftieth. */
    private static final double NEGLIGIBLE_CORRELATION = 0.01;

    private static final String LEFT_OUT = "`serialCorrelation` is left out, so the calibrated one is used. The 2003"
            + " report's baseline takes 0, as the calibrated one may count management action twice; on the report's data it"
            + " cuts required surplus by two fifths or more. Set it to 0, or to calibrated if you mean that.";

    private enum Correlation {
        LEFT_OUT,
        CALIBRATED,
        GIVEN
    }

    private final DiLtcCase pattern;
    private final Correlation correlation;

    private CalibratedCases(DiLtcCase pattern, Correlation correlation) {
        this.pattern = pattern;
        this.correlation = correlation;
    }

    /** Cases with these assumptions, whose own deviation and serial correlation are replaced. */
    public static CalibratedCases of(DiLtcAssumptions assumptions) {
        return new CalibratedCases(DiLtcCase.of("", assumptions), Correlation.LEFT_OUT);
    }

    /** The same with this serial correlation, above −1 and below 1, in place of the calibrated one. */
    public CalibratedCases withSerialCorrelation(double serialCorrelation) {
        DiLtcAssumptions given = pattern.assumptions().toBuilder()
                .serialCorrelation(serialCorrelation)
                .build();
        return new CalibratedCases(pattern.with("", given, List.of()), Correlation.GIVEN);
    }

    /** The same, taking the calibrated serial correlation on purpose. */
    public CalibratedCases withCalibratedSerialCorrelation() {
        return new CalibratedCases(pattern, Correlation.CALIBRATED);
    }

    /** The same, with each case holding this surplus: a fraction of premium, at least 0 and below 5. */
    public CalibratedCases withStartingSurplus(double startingSurplus) {
        return new CalibratedCases(pattern.withStartingSurplus(startingSurplus), correlation);
    }

    /**
     * The cases named Large and Small, less any class that has no company.
     *
     * @throws InvalidInputException if a calibrated figure is outside what the model takes
     */
    public List<DiLtcCase> cases(DiLtcCalibrationResult fit) {
        return Stream.of(
                        fit.large().map(group -> calibrated("Large", group.standardDeviation(), group)),
                        fit.small().map(group -> calibrated("Small", group.standardDeviation(), group)))
                .flatMap(Optional::stream)
                .toList();
    }

    DiLtcCase calibrated(String name, double deviation, GroupFit group) {
        DiLtcAssumptions.Builder builder = pattern.assumptions().toBuilder().standardDeviation(deviation);
        if (correlation != Correlation.GIVEN) {
            builder.serialCorrelation(group.serialCorrelation());
        }
        DiLtcAssumptions assumptions;
        try {
            assumptions = builder.build();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "experience",
                    "gives case " + name + " a deviation of " + Warnings.number(deviation)
                            + " and a serial correlation of "
                            + Warnings.number(group.serialCorrelation())
                            + ", and the model needs at most 1 and inside -1 to 1; set largest_loss_ratio or serial_correlation");
        }
        boolean matters =
                correlation == Correlation.LEFT_OUT && Math.abs(group.serialCorrelation()) > NEGLIGIBLE_CORRELATION;
        return pattern.with(name, assumptions, matters ? List.of(LEFT_OUT) : List.of());
    }
}
