/** Where a table is and how to read it: the {@link dev.rbc.io.table.TableSource} that every reader takes. */
@NullMarked
package dev.rbc.io.table;

import org.jspecify.annotations.NullMarked;
