/** Benchmarks of equity scenario generation. */
@NullMarked
package dev.rbc.benchmarks.equity;

import org.jspecify.annotations.NullMarked;
