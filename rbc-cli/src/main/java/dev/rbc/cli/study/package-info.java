/** Reads study files strictly: start at {@link dev.rbc.cli.study.Section}. */
@NullMarked
package dev.rbc.cli.study;

import org.jspecify.annotations.NullMarked;
