/** Studies of health cells and their distributions. */
@NullMarked
package dev.rbc.cli.kinds.cell;

import org.jspecify.annotations.NullMarked;
