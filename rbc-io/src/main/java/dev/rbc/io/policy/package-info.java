/** Reads and writes in-force files and factor grids. */
@NullMarked
package dev.rbc.io.policy;

import org.jspecify.annotations.NullMarked;
