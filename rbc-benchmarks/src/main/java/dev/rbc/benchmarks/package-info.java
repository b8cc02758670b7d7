/** Runs each engine beside its baselines and prints the ratios. */
@NullMarked
package dev.rbc.benchmarks;

import org.jspecify.annotations.NullMarked;
