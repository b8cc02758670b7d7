/** Reads mortality tables from XTbML and from tables. */
@NullMarked
package dev.rbc.io.mortality;

import org.jspecify.annotations.NullMarked;
