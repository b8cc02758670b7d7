/**
 * The one reader of CSV, TSV and xlsx tables, and the writers that go with it. Start at
 * {@link dev.rbc.io.table.TableReader}.
 */
@NullMarked
package dev.rbc.io.table;

import org.jspecify.annotations.NullMarked;
