package dev.rbc.cli;

import com.google.common.base.Throwables;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.render.TextOutput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a message and an exit status. */
final class Failures {
    private static final int BAD_INPUT = 2;
    private static final int OTHER = 1;
    private static final int MOST_FAULTS = 100;

    private Failures() {}

    static int usage(ParameterException failure, PrintWriter err) {
        var command = failure.getCommandLine();
        err.println("rbc: " + failure.getMessage());
        if (command.getParent() == null && !(failure instanceof UnmatchedArgumentException)) {
            command.usage(err);
        } else {
            UnmatchedArgumentException.printSuggestions(failure, err);
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return BAD_INPUT;
    }

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InvalidInputException invalid) {
            List<Fault> faults = invalid.faults();
            faults.stream()
                    .limit(MOST_FAULTS)
                    .forEach(fault -> err.println("rbc: " + TextOutput.printable(fault.toString())));
            if (faults.size() > MOST_FAULTS) {
                err.println("rbc: and " + (faults.size() - MOST_FAULTS) + " more faults");
            }
            return BAD_INPUT;
        }
        if (Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            err.println("rbc: ran out of memory at the limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; use fewer scenarios, or raise the limit, as with RBC_JAVA_OPTS=-Xmx8g");
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            err.println("rbc: " + failure.getMessage());
        } else if (failure instanceof CancellationException) {
            err.println("rbc: interrupted");
        } else {
            err.println("rbc: internal error: " + failure);
            if (System.getenv("RBC_DEBUG") != null || Boolean.getBoolean("rbc.debug")) {
                failure.printStackTrace(err);
            } else {
                err.println("This is a fault in rbc. Set RBC_DEBUG=1 to see where it arose.");
            }
        }
        return OTHER;
    }
}
