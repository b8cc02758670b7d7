/** A policy's month as an ordered list of steps, each written for reading and over blocks of scenarios. Not exported. */
@NullMarked
package dev.rbc.c3.kernel;

import org.jspecify.annotations.NullMarked;
