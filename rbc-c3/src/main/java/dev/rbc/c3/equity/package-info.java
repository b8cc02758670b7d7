/** Equity return models, and sets of fund scenarios. */
@NullMarked
package dev.rbc.c3.equity;

import org.jspecify.annotations.NullMarked;
