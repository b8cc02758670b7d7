/** One cell of health business: assumptions, simulation, traces and the leveraging factor. */
@NullMarked
package dev.rbc.horbc.cell;

import org.jspecify.annotations.NullMarked;
