/** Reads return histories, and reads and writes scenario files. */
@NullMarked
package dev.rbc.io.equity;

import org.jspecify.annotations.NullMarked;
