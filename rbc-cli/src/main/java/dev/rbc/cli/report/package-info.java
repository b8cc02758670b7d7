/** Writes a result as one self-contained HTML page. */
@NullMarked
package dev.rbc.cli.report;

import org.jspecify.annotations.NullMarked;
