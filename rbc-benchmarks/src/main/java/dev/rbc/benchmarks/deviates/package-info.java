/** Benchmarks of the normal sampler. */
@NullMarked
package dev.rbc.benchmarks.deviates;

import org.jspecify.annotations.NullMarked;
