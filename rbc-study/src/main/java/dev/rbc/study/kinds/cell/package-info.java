/** Studies of health cells and their distributions. */
@NullMarked
package dev.rbc.study.kinds.cell;

import org.jspecify.annotations.NullMarked;
