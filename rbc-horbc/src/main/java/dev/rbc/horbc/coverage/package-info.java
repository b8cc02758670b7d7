/** The coverages that the 1994 health formula charges for. */
@NullMarked
package dev.rbc.horbc.coverage;

import org.jspecify.annotations.NullMarked;
