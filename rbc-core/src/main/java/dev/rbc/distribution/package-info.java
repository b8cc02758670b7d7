/** Distributions given by values with probabilities, or by a raw sample. */
@NullMarked
package dev.rbc.distribution;

import org.jspecify.annotations.NullMarked;
