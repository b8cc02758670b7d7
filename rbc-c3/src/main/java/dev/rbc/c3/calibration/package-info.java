/** The test of equity scenarios against wealth ratio criteria. */
@NullMarked
package dev.rbc.c3.calibration;

import org.jspecify.annotations.NullMarked;
