package dev.rbc.cli;

import dev.rbc.simulation.Runner;
import dev.rbc.study.kinds.Kinds;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Reads the arguments, and runs the subcommand that they name. */
@Command(
        name = "rbc",
        description = "US insurance risk-based capital: runs a study file and gives the result.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
final class Subcommands {
    private Subcommands() {}

    /** Gives the exit status. */
    static int execute(
            Kinds kinds, UnaryOperator<Runner> relocation, PrintWriter out, PrintWriter err, String... arguments) {
        var command = new CommandLine(new Subcommands()).addSubcommand(new RunCommand(kinds, relocation));
        // Reading a subcommand's annotations takes long beside a short run, which needs no other.
        if (arguments.length == 0 || !arguments[0].equals("run")) {
            addOthers(command, kinds);
        }
        String version = "rbc " + Main.version();
        command.getCommandSpec().version(version);
        command.getSubcommands().values().forEach(sub -> sub.getCommandSpec().version(version));
        return command.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> Failures.usage(failure, err))
                .setExecutionExceptionHandler((failure, line, parsed) -> Failures.report(failure, err))
                .execute(arguments);
    }

    private static void addOthers(CommandLine command, Kinds kinds) {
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
}
