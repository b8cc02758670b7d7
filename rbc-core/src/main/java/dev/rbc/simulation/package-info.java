/** What to simulate, and the runners that spread blocks of scenarios over threads. */
@NullMarked
package dev.rbc.simulation;

import org.jspecify.annotations.NullMarked;
