package dev.rbc.study.kinds.diltc;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.study.reproduce.Figure;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A calibration of printed loss ratios, and of many histories that round to them. */
final class Unrounded {
    static final int HISTORIES = 1000;

    private static final double PRINTED_STEP = 0.01;

    private final DiLtcCalibrationResult asPrinted;
    private final List<DiLtcCalibrationResult> others;

    Unrounded(DiLtcCalibration calibration, List<CompanyExperience> printed) {
        asPrinted = calibration.calibrate(printed);
        RandomSource source = RandomSource.of(2003, "rounding");
        others = IntStream.range(0, HISTORIES)
                .mapToObj(source::stream)
                .map(stream -> calibration.calibrate(printed.stream()
                        .map(company -> unrounded(company, stream))
                        .toList()))
                .toList();
    }

    /** Gives the figure our value from the printed ratios, and allows it the reach of rounding on the side of the gap. */
    Figure beside(Figure figure, ToDoubleFunction<DiLtcCalibrationResult> measure) {
        double ours = measure.applyAsDouble(asPrinted);
        double side = Math.signum(figure.published() - ours);
        double reach = others.stream()
                .mapToDouble(fit -> side * (measure.applyAsDouble(fit) - ours))
                .reduce(0, Math::max);
        return figure.ours(ours).within(reach);
    }

    private static CompanyExperience unrounded(CompanyExperience company, RandomStream stream) {
        return CompanyExperience.of(
                company.company(),
                company.premium(),
                company.lossRatios().stream()
                        .map(ratio -> Math.max(0, ratio + PRINTED_STEP * (stream.nextUniform() - 0.5)))
                        .toList());
    }
}
