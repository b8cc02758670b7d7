/** From projected deficiencies to capital, under each rule. */
@NullMarked
package dev.rbc.c3.capital;

import org.jspecify.annotations.NullMarked;
