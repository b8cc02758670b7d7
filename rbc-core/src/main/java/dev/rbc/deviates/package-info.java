/** Seeded random streams, and the normal deviates made from them. */
@NullMarked
package dev.rbc.deviates;

import org.jspecify.annotations.NullMarked;
