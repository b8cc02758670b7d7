package dev.rbc.c3.calibration;

import dev.rbc.measures.Estimate;

/** The figures of a {@link CalibrationPoint}, kept out of the API so that more can be added. */
record TestedPoint(Criterion criterion, Estimate value) implements CalibrationPoint {}
