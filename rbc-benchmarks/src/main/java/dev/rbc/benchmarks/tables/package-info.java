/** Benchmarks of reading tables. */
@NullMarked
package dev.rbc.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
