/** Reads companies' loss ratio experience. */
@NullMarked
package dev.rbc.io.experience;

import org.jspecify.annotations.NullMarked;
