package dev.rbc.study.kinds.diltc;

import dev.rbc.checks.Checks;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.GroupFit;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The runs that follow a calibration: a case for large companies and one for small.
 *
 * @param serialCorrelation what to use in place of the calibrated one, if anything
 */
record SizeClasses(
        Question question,
        DiLtcAssumptions assumptions,
        Optional<Double> serialCorrelation,
        OptionalDouble startingSurplus,
        List<Variation> variations) {
    static Checked<SizeClasses> read(Section study, Section keys) {
        Checked<Question> question = Question.read(study);
        Checked<DiLtcAssumptions> assumptions = AssumptionKeys.beforeCalibration(keys);
        Optional<Double> correlation = keys.optional("serial_correlation")
                .filter(value -> !value.is("calibrated"))
                .map(Value::rate);
        if (!keys.has("serial_correlation")) {
            keys.text("serial_correlation", "calibrated");
        }
        if (keys.has("standard_deviation")) {
            keys.fault("standard_deviation", "comes from the experience here; to give your own, use kind: di-ltc");
        }
        OptionalDouble startingSurplus = Case.readStartingSurplus(keys);
        List<Variation> variations =
                Variation.read(study, assumptions.valid() ? List.of(assumptions.get()) : List.of());
        return keys.build(() -> new SizeClasses(
                question.get(),
                assumptions.get().toBuilder()
                        .serialCorrelation(correlation.orElse(0.0))
                        .build(),
                correlation,
                startingSurplus,
                variations));
    }

    List<Case> cases(DiLtcCalibrationResult fit) {
        return Stream.of(
                        fit.large().map(group -> calibrated("Large", group)),
                        fit.small().map(group -> calibrated("Small", group)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Case calibrated(String name, GroupFit group) {
        try {
            return new Case(
                    name,
                    assumptions.toBuilder()
                            .standardDeviation(group.standardDeviation())
                            .serialCorrelation(serialCorrelation.orElse(group.serialCorrelation()))
                            .build(),
                    startingSurplus);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "experience",
                    "gives " + name.toLowerCase(Locale.ROOT) + " companies a deviation of "
                            + Checks.show(group.standardDeviation()) + " and a serial correlation of "
                            + Checks.show(group.serialCorrelation())
                            + ", and the model needs at most 1 and inside -1 to 1; set largest_loss_ratio or serial_correlation");
        }
    }
}
