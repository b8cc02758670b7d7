/** Writes a result as one self-contained HTML page. */
@NullMarked
package dev.rbc.study.report;

import org.jspecify.annotations.NullMarked;
