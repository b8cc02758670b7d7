/** The factor method for death benefits. */
@NullMarked
package dev.rbc.c3.factors;

import org.jspecify.annotations.NullMarked;
