package dev.rbc.cli;

import dev.rbc.cli.render.Document;
import dev.rbc.cli.render.JsonOutput;
import dev.rbc.cli.render.TextOutput;
import java.io.IOException;
import java.io.Writer;
import picocli.CommandLine.Option;

/** The options that say how and where a result is written. */
final class Outputs {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    void write(Document document, Writer out) throws IOException {
        switch (format) {
            case TEXT -> TextOutput.write(document, out);
            case JSON -> JsonOutput.write(document.tree(), out);
        }
    }
}
