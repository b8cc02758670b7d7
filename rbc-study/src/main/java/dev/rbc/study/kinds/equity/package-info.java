/** Studies of equity models and their calibration. */
@NullMarked
package dev.rbc.study.kinds.equity;

import org.jspecify.annotations.NullMarked;
