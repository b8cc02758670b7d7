/** Reads study files strictly: start at {@link dev.rbc.study.keys.Section}. */
@NullMarked
package dev.rbc.study.keys;

import org.jspecify.annotations.NullMarked;
