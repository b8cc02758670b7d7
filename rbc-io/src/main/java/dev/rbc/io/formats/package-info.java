/**
 * The one reader of CSV, TSV and xlsx tables, and the writers that go with it. Not API. Start at
 * {@link dev.rbc.io.formats.TableReader}.
 */
@NullMarked
package dev.rbc.io.formats;

import org.jspecify.annotations.NullMarked;
