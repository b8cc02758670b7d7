/** Saved grids of death benefit factors. */
@NullMarked
package dev.rbc.io.factors;

import org.jspecify.annotations.NullMarked;
