/** The portfolio and historical distributions that a cell draws from. */
@NullMarked
package dev.rbc.horbc.deviations;

import org.jspecify.annotations.NullMarked;
