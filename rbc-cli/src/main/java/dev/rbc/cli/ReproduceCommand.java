package dev.rbc.cli;

import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.render.CsvResult;
import dev.rbc.study.render.JsonOutput;
import dev.rbc.study.render.Tables;
import dev.rbc.study.reproduce.Reproduction;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rbc reproduce}. */
@Command(name = "reproduce", description = "Recompute the published figures, and show ours beside them.")
final class ReproduceCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        CSV,
        MARKDOWN
    }

    private final Kinds kinds;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or markdown.")
    private Format format = Format.TEXT;

    @Mixin
    private Execution execution = new Execution();

    ReproduceCommand(Kinds kinds) {
        this.kinds = kinds;
    }

    @Override
    public Integer call() throws IOException {
        Reproduction reproduction = Reproduction.run(kinds.checks(), execution.runner());
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case TEXT -> reproduction.writeText(out);
            case MARKDOWN -> reproduction.writeMarkdown(out);
            case JSON -> JsonOutput.write(reproduction.tree().text("rbc_version", Main.version()), out);
            case CSV ->
                Tables.all(reproduction.tree()).stream()
                        .filter(table -> !table.labelled())
                        .forEach(table -> CsvResult.write(table, out));
        }
        return 0;
    }
}
