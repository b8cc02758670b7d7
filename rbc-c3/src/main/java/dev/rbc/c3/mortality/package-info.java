/** Mortality tables and laws. */
@NullMarked
package dev.rbc.c3.mortality;

import org.jspecify.annotations.NullMarked;
