/** From a model result to the factors of a long-term care formula. */
@NullMarked
package dev.rbc.diltc.formula;

import org.jspecify.annotations.NullMarked;
