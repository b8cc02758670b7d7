/** The monthly algebra of a policy: once for reading, and once over blocks of scenarios for speed. Not exported. */
@NullMarked
package dev.rbc.c3.kernel;

import org.jspecify.annotations.NullMarked;
