/** Several cases on common random numbers: sensitivities, run data, percentile fans and calibrated cases. */
@NullMarked
package dev.rbc.diltc.batch;

import org.jspecify.annotations.NullMarked;
