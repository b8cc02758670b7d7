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
import java.util.Objects;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Standard output holds the result and nothing else. */
@Command(
        name = "rbc",
        description = "US insurance risk-based capital: runs a study file and gives the result.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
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
        var command = new CommandLine(new Main()).addSubcommand(new RunCommand(kinds, relocation));
        // Reading a subcommand's annotations takes long beside a short run, which needs no other.
        if (arguments.length == 0 || !arguments[0].equals("run")) {
            addOtherSubcommands(command, kinds);
        }
        String version = "rbc " + version();
        command.getCommandSpec().version(version);
        command.getSubcommands().values().forEach(sub -> sub.getCommandSpec().version(version));
        command.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> Failures.usage(failure, err))
                .setExecutionExceptionHandler((failure, line, parsed) -> Failures.report(failure, err));
        int status;
        try {
            status = command.execute(arguments);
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

    private static void addOtherSubcommands(CommandLine command, Kinds kinds) {
        command.addSubcommand(new TraceCommand(kinds))
                .addSubcommand(new InitCommand(kinds))
                .addSubcommand(new ReproduceCommand(kinds))
                .addSubcommand(new ScenariosCommand())
                .addSubcommand(new PoliciesCommand())
                .addSubcommand(new FactorsCommand());
        String[] footer = InitCommand.kindsHelp(kinds);
        command.getCommandSpec().usageMessage().footer(footer);
        Objects.requireNonNull(command.getSubcommands().get("init"))
                .getCommandSpec()
                .usageMessage()
                .footer(footer);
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
