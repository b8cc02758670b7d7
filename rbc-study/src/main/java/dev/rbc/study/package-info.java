/** Runs a study and renders its result, as the command does: start at {@link dev.rbc.study.Study}. */
@NullMarked
package dev.rbc.study;

import org.jspecify.annotations.NullMarked;
