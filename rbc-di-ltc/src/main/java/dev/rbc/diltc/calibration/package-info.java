/** From companies' loss ratio experience to the model's deviation and serial correlation. */
@NullMarked
package dev.rbc.diltc.calibration;

import org.jspecify.annotations.NullMarked;
