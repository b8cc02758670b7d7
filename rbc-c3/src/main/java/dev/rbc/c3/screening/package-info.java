/** Finds the scenarios that can be in a book's tail from a sample of its policies. Not exported. */
@NullMarked
package dev.rbc.c3.screening;

import org.jspecify.annotations.NullMarked;
