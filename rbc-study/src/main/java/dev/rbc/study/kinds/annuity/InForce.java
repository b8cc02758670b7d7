package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.BookRunner;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Value;
import java.util.List;

/** The policies of a {@code c3} study. They are in a file, unless the Spark job has been told that they are on a cluster. */
@FunctionalInterface
public interface InForce {
    /** A book that has been read once, for any number of runs. */
    interface Opened extends AutoCloseable {
        /** The book, projected on this runner if it is on this machine. A cluster's is read again if it has been closed. */
        BookRunner on(Runner runner);

        @Override
        default void close() {}
    }

    /** Reads the {@code policies} key as a table. */
    static InForce inFile(Value policies) {
        for (String key : List.of("parquet", "csv")) {
            if (policies.isSection()
                    && policies.section().has(key)
                    && !policies.section().has("file")) {
                policies.section()
                        .fault(key, "is read only by the Spark job; here, set file to a CSV file or a workbook");
                policies.section().abandon();
                return file -> Checked.<Book>failed().get();
            }
        }
        Checked<TableSource> table = policies.table();
        return file -> Book.of(file.read(table.get()));
    }

    /** The whole book, on this machine. */
    Book book(PolicyFile file);

    /** Reads the book, wherever it is. */
    default Opened open(PolicyFile file) {
        Book book = book(file);
        return runner -> BookRunner.of(book, runner);
    }
}
