/** The 1994 health formula and its worksheet. */
@NullMarked
package dev.rbc.horbc.formula;

import org.jspecify.annotations.NullMarked;
