/** Studies of equity models and their calibration. */
@NullMarked
package dev.rbc.cli.kinds.equity;

import org.jspecify.annotations.NullMarked;
