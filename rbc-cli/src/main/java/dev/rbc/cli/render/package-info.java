/** Writes a result as text, JSON, CSV or a spreadsheet. */
@NullMarked
package dev.rbc.cli.render;

import org.jspecify.annotations.NullMarked;
