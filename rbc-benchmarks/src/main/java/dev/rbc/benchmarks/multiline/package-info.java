/** The speed of the multi-line model. */
@NullMarked
package dev.rbc.benchmarks.multiline;

import org.jspecify.annotations.NullMarked;
