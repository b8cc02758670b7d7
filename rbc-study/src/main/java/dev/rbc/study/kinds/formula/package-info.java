/** Studies of the 1994 health formula. */
@NullMarked
package dev.rbc.study.kinds.formula;

import org.jspecify.annotations.NullMarked;
