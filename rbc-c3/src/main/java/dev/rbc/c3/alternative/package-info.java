/** The Academy's whole factor method for death benefits, which VM-21 calls the Alternative Methodology. */
@NullMarked
package dev.rbc.c3.alternative;

import org.jspecify.annotations.NullMarked;
