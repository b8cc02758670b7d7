/** Benchmarks of the DI/LTC model. */
@NullMarked
package dev.rbc.benchmarks.diltc;

import org.jspecify.annotations.NullMarked;
