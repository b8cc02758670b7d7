/** The implementation of a study and its result, from the kinds and the renderers. */
@NullMarked
package dev.rbc.study.running;

import org.jspecify.annotations.NullMarked;
