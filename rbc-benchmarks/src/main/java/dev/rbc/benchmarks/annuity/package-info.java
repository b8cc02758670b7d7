/** Benchmarks of the variable annuity projection. */
@NullMarked
package dev.rbc.benchmarks.annuity;

import org.jspecify.annotations.NullMarked;
