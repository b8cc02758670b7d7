/** The monthly projection of a book of policies over scenarios. */
@NullMarked
package dev.rbc.c3.projection;

import org.jspecify.annotations.NullMarked;
