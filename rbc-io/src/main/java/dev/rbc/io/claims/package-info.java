/** Reads individual claims and distributions of deviations. */
@NullMarked
package dev.rbc.io.claims;

import org.jspecify.annotations.NullMarked;
