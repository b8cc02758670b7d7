/** Benchmarks of the HORBC cell and of its portfolio distributions. */
@NullMarked
package dev.rbc.benchmarks.horbc;

import org.jspecify.annotations.NullMarked;
