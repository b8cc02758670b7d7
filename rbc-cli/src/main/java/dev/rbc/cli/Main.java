package dev.rbc.cli;

import dev.rbc.simulation.Runner;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.result.Provenance;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The entry point. Standard output holds the result and nothing else. */
public final class Main {
    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        // No option has these types, and picocli would load each to register its converter.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(Kinds.standard(), writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs the command: 0 with a result, 2 for bad input or usage, 1 for anything else. */
    public static int run(Kinds kinds, PrintWriter out, PrintWriter err, String... arguments) {
        return run(kinds, UnaryOperator.identity(), out, err, arguments);
    }

    /** The same, but {@code rbc run} uses the runner that {@code relocation} gives in place of this machine's. */
    public static int run(
            Kinds kinds, UnaryOperator<Runner> relocation, PrintWriter out, PrintWriter err, String... arguments) {
        Optional<PlainRun> plain = PlainRun.of(arguments);
        int status;
        try {
            status = plain.isPresent()
                    ? plain.get().execute(kinds, relocation, out, err)
                    : Subcommands.execute(kinds, relocation, out, err, arguments);
        } catch (OutOfMemoryError failure) {
            status = Failures.report(failure, err);
        }
        if (out.checkError() && status == 0) {
            err.println("rbc: standard output could not be written");
            status = 1;
        }
        err.flush();
        return status;
    }

    static String version() {
        return Provenance.currentVersion();
    }

    /** A writer of UTF-8 to standard output or standard error. */
    public static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
