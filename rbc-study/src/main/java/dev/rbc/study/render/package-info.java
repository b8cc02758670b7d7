/** Writes a result as text, JSON, CSV or a spreadsheet. */
@NullMarked
package dev.rbc.study.render;

import org.jspecify.annotations.NullMarked;
