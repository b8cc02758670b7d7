package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Value;
import java.io.Serializable;
import java.util.function.Predicate;

/** The policies of a {@code c3} study. They are in a file, unless the Spark job has been told that they are on a cluster. */
@FunctionalInterface
public interface InForce {
    /** A question about a policy, which may be sent to other machines. */
    interface Condition extends Predicate<Policy>, Serializable {}

    /** A book's capital, and how many of its policies met a condition. */
    record Projected(C3Result result, long matches) {}

    /** Reads the {@code policies} key as a table. */
    static InForce inFile(Value policies) {
        Checked<TableSource> table = policies.table();
        return file -> Book.of(file.read(table.get()));
    }

    /** The whole book, on this machine. */
    Book book(PolicyFile file);

    /** Reads the book once, to project it and to count the policies that meet a condition. */
    default Projected project(PolicyFile file, C3Model model, Runner runner, Condition condition) {
        Book book = book(file);
        return new Projected(
                model.simulate(book, runner),
                book.policies().stream().filter(condition).count());
    }
}
