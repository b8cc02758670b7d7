package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Value;

/** The policies of a {@code c3} study. They are in a file, unless the Spark job has been told that they are on a cluster. */
@FunctionalInterface
public interface InForce {
    /** A book that has been read once, for any number of runs. */
    interface Opened extends AutoCloseable {
        /** The assumptions with enough months for the book to run off. */
        C3Assumptions toRunOff(C3Assumptions assumptions);

        /** The book's capital. */
        C3Result simulate(C3Model model, Runner runner);

        @Override
        default void close() {}
    }

    /** Reads the {@code policies} key as a table. */
    static InForce inFile(Value policies) {
        Checked<TableSource> table = policies.table();
        return file -> Book.of(file.read(table.get()));
    }

    /** The whole book, on this machine. */
    Book book(PolicyFile file);

    /** Reads the book, wherever it is. */
    default Opened open(PolicyFile file) {
        Book book = book(file);
        return new Opened() {
            @Override
            public C3Assumptions toRunOff(C3Assumptions assumptions) {
                return assumptions.toRunOff(book);
            }

            @Override
            public C3Result simulate(C3Model model, Runner runner) {
                return model.simulate(book, runner);
            }
        };
    }
}
