/** Creswell's required surplus for a company with several lines. */
@NullMarked
package dev.rbc.multiline;

import org.jspecify.annotations.NullMarked;
