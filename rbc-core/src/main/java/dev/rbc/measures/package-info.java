/** Estimates with their errors, and tail measures of simulated losses. */
@NullMarked
package dev.rbc.measures;

import org.jspecify.annotations.NullMarked;
