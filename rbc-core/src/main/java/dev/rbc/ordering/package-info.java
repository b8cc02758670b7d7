/** Ranks and order statistics of primitive values, without boxing or a full sort. Not API. */
@NullMarked
package dev.rbc.ordering;

import org.jspecify.annotations.NullMarked;
