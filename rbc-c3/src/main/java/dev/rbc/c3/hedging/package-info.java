/** Hedging strategies that a projection can take credit for. */
@NullMarked
package dev.rbc.c3.hedging;

import org.jspecify.annotations.NullMarked;
