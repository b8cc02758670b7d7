/** Runs a study file and renders its result, as the command does. */
@NullMarked
package dev.rbc.study;

import org.jspecify.annotations.NullMarked;
