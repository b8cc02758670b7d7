/** The kinds of study, a subpackage for each model: start at {@link dev.rbc.cli.kinds.StudyKind}. */
@NullMarked
package dev.rbc.cli.kinds;

import org.jspecify.annotations.NullMarked;
