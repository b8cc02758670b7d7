package dev.rbc.study.render;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.AtomicFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;

/** A file that the user asked for. It is checked before the work starts, and written whole or not at all. */
public final class OutputFile {
    /** Writes the text of a file. */
    @FunctionalInterface
    public interface TextContent {
        /** Writes everything; the writer need not be flushed or closed. */
        void writeTo(Writer out) throws IOException;
    }

    private final String option;
    private final Path path;

    private OutputFile(String option, Path path) {
        this.option = option;
        this.path = path;
    }

    /**
     * Refuses, naming {@code option}, a path that cannot be written or that is one of the inputs under any name.
     */
    public static OutputFile of(String option, Path path, Collection<Path> inputs) {
        var file = new OutputFile(option, path);
        Path folder = path.toAbsolutePath().resolveSibling("");
        if (Files.isDirectory(path)) {
            throw file.refusal("is a folder; give a file's name");
        } else if (!Files.isDirectory(folder)) {
            throw file.refusal("is in a folder that does not exist");
        } else if (inputs.stream().anyMatch(file::isSameAs)) {
            throw file.refusal("is an input of this run, and an input is never overwritten");
        } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw file.refusal("cannot be written: permission denied");
        }
        return file;
    }

    /** The file. */
    public Path path() {
        return path;
    }

    /** Writes bytes. */
    public void write(AtomicFile.Content content) throws IOException {
        try {
            AtomicFile.write(path, content);
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException && e.getCause() != null ? e.getCause() : e;
            throw new IOException(path + " was not written: " + cause.getMessage(), e);
        }
    }

    /** Writes UTF-8 text. */
    public void writeText(TextContent content) throws IOException {
        write(stream -> {
            Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Refuses a name that does not end as a file of data does. */
    public OutputFile requireData() {
        if (!Set.of("xlsx", "csv", "json").contains(extension())) {
            throw refusal("must end in .xlsx, .csv or .json");
        }
        return this;
    }

    /** The name's ending, in lower case and without its dot. */
    public String extension() {
        String name = String.valueOf(path.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Whether the two are one file, under any names. */
    public boolean isSameAs(Path other) {
        try {
            if (Files.exists(path) && Files.exists(other)) {
                return Files.isSameFile(path, other);
            }
            return inRealFolder(path).equals(inRealFolder(other));
        } catch (IOException e) {
            throw refusal("cannot be examined: " + e.getMessage());
        }
    }

    /** A fault that names the option and the file. */
    public InvalidInputException refusal(String problem) {
        return new InvalidInputException(option + " " + path, problem);
    }

    private static Path inRealFolder(Path path) throws IOException {
        return path.toAbsolutePath().resolveSibling("").toRealPath().resolve(String.valueOf(path.getFileName()));
    }
}
