/** Studies of the 1994 health formula. */
@NullMarked
package dev.rbc.cli.kinds.formula;

import org.jspecify.annotations.NullMarked;
