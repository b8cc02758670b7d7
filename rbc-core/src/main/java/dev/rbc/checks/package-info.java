/** The argument checker that the rbc modules share. Not API. */
@NullMarked
package dev.rbc.checks;

import org.jspecify.annotations.NullMarked;
