/** The one reader of CSV, TSV and xlsx tables. */
@NullMarked
package dev.rbc.io.table;

import org.jspecify.annotations.NullMarked;
