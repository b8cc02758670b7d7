package dev.rbc.cli;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Names;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.annuity.DraftStudy;
import dev.rbc.study.render.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rbc init}. */
@Command(name = "init", description = "Print a commented study to start from.")
final class InitCommand implements Callable<Integer> {
    private final Kinds kinds;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "KIND", description = "The kind of study.")
    private String kind = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the study to a new file, with its sample data beside it.")
    private @Nullable Path output;

    @Option(
            names = "--policies",
            paramLabel = "FILE",
            description = "For c3: draft the study around this in-force file, with its headers mapped.")
    private @Nullable Path policies;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of --policies, if it has several.")
    private @Nullable String sheet;

    InitCommand(Kinds kinds) {
        this.kinds = kinds;
    }

    /** Lines of help, in picocli's format. */
    static String[] kindsHelp(Kinds kinds) {
        int width = kinds.names().stream().mapToInt(String::length).max().orElse(0) + 2;
        Stream<String> lines = kinds.kinds().stream()
                .map(each -> "  " + each.name() + " ".repeat(width - each.name().length())
                        + each.summary().replace("%", "%%"));
        return Stream.concat(Stream.of("Kinds of study:"), lines).toArray(String[]::new);
    }

    @Override
    public Integer call() throws IOException {
        Starter starter = kinds.named(kind).orElseThrow(this::unknownKind).starter();
        if (policies != null) {
            starter = draft(policies);
        } else if (sheet != null) {
            throw new InvalidInputException("--sheet", "needs --policies");
        }
        if (output == null) {
            spec.commandLine().getOut().print(starter.standingAlone());
        } else {
            write(starter, output);
        }
        return 0;
    }

    private Starter draft(Path file) {
        if (!kind.equals("c3")) {
            throw new InvalidInputException("--policies", "is only for the kind c3, but the kind was " + kind);
        }
        // Running the study gives the reader's notes.
        TableSource table = TableSource.of(file).withNotes(note -> {});
        return new Starter(DraftStudy.of(sheet == null ? table : table.withSheet(sheet), nameInStudy(file)), Map.of());
    }

    /** A study's paths start from its own folder. */
    private String nameInStudy(Path file) {
        Path path = file;
        if (output != null && !file.isAbsolute()) {
            Path folder = output.toAbsolutePath().normalize().resolveSibling("");
            Path whole = file.toAbsolutePath().normalize();
            path = Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole;
        }
        return path.toString().replace(File.separatorChar, '/');
    }

    private InvalidInputException unknownKind() {
        String hint = Names.nearest(kind, kinds.names())
                .map(name -> "; did you mean " + name + "?")
                .orElse("");
        return new InvalidInputException(
                "KIND", "must be one of " + String.join(", ", kinds.names()) + ", but was " + kind + hint);
    }

    private void write(Starter starter, Path study) throws IOException {
        Map<OutputFile, byte[]> files = new LinkedHashMap<>();
        files.put(OutputFile.of("--output", study, List.of()), starter.study().getBytes(StandardCharsets.UTF_8));
        starter.files()
                .forEach((name, text) -> files.put(
                        OutputFile.of("the sample file", study.resolveSibling(name), List.of(study)),
                        text.getBytes(StandardCharsets.UTF_8)));
        for (Map.Entry<OutputFile, byte[]> file : files.entrySet()) {
            Path path = file.getKey().path();
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !holds(path, file.getValue())) {
                throw file.getKey().refusal("already exists, and rbc init never replaces a file");
            }
        }
        for (Map.Entry<OutputFile, byte[]> file : files.entrySet()) {
            file.getKey().write(stream -> stream.write(file.getValue()));
            spec.commandLine().getErr().println("Wrote " + file.getKey().path());
        }
    }

    private static boolean holds(Path path, byte[] content) throws IOException {
        return Files.isRegularFile(path)
                && Files.size(path) == content.length
                && Arrays.equals(Files.readAllBytes(path), content);
    }
}
