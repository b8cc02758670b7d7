package dev.rbc.io.formats;

import dev.rbc.io.table.TableSource;
import org.jspecify.annotations.Nullable;

/** One way to see a file as rows and cells: a text file with a delimiter, or a sheet. It can be read many times. */
interface Grid {
    /** The source, with its sheet chosen if it is a workbook. */
    TableSource source();

    /** Zero for a sheet. */
    char delimiter();

    Lines open();

    /** One pass over the rows that are not blank. */
    interface Lines extends AutoCloseable {
        /** Null at the end. */
        @Nullable
        Line next();

        @Override
        void close();
    }
}
