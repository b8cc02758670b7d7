/** The kinds of study, a subpackage for each model: start at {@link dev.rbc.study.kinds.StudyKind}. */
@NullMarked
package dev.rbc.study.kinds;

import org.jspecify.annotations.NullMarked;
