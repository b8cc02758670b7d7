package dev.rbc.cli;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.StudyResult;
import dev.rbc.study.render.OutputFile;
import dev.rbc.study.render.TextOutput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how and where a result is written. */
final class Outputs {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "For standard output: text (the default), json or csv.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the result to a .xlsx, .csv or .json file.")
    private @Nullable Path output;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a self-contained report with charts.")
    private @Nullable Path report;

    @Option(
            names = "--per-scenario",
            paramLabel = "FILE",
            description = "Also write each scenario's results to a .xlsx, .csv or .json file.")
    private @Nullable Path perScenario;

    @Option(
            names = "--table",
            paramLabel = "KEY",
            description = "In CSV, write only this table, such as cases, with a column for each field.")
    private @Nullable String table;

    private @Nullable OutputFile outputFile;

    /** Refuses, before any work, a file that could not or must not be written. */
    void check(List<Path> inputs) {
        List<OutputFile> files = new ArrayList<>();
        outputFile = checked("--output", output, inputs, files);
        checked("--per-scenario", perScenario, inputs, files);
        files.forEach(OutputFile::requireData);
        OutputFile reportFile = checked("--report", report, inputs, files);
        if (reportFile != null && !Set.of("html", "htm").contains(reportFile.extension())) {
            throw reportFile.refusal("must end in .html");
        }
        if (table != null
                && format != Format.CSV
                && (outputFile == null || !outputFile.extension().equals("csv"))) {
            throw new InvalidInputException("--table", "needs --format csv, or an --output that ends in .csv");
        }
    }

    void write(StudyResult result, Writer out, PrintWriter err) throws IOException {
        // A wrong name is refused before any file is touched.
        String loneTable = table == null ? null : loneTable(result, table);
        if (perScenario != null) {
            result.writePerScenario(perScenario);
        }
        if (outputFile != null && loneTable != null && outputFile.extension().equals("csv")) {
            outputFile.writeText(writer -> writer.write(loneTable));
        } else if (outputFile != null) {
            result.write(outputFile.path());
        }
        if (report != null) {
            result.write(report);
        }
        out.write(
                switch (format) {
                    case TEXT -> result.toText();
                    case JSON -> result.toJson();
                    case CSV -> loneTable == null ? result.toCsv() : loneTable;
                });
        if (format == Format.CSV && loneTable != null) {
            // A lone table has no place for them.
            result.warnings().forEach(warning -> err.println("Warning: " + TextOutput.printable(warning)));
        }
    }

    private static String loneTable(StudyResult result, String key) {
        try {
            return result.toCsv(key);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--table", e.faults().get(0).problem());
        }
    }

    private static @Nullable OutputFile checked(
            String option, @Nullable Path path, List<Path> inputs, List<OutputFile> earlier) {
        if (path == null) {
            return null;
        }
        OutputFile file = OutputFile.of(option, path, inputs);
        if (earlier.stream().anyMatch(other -> other.isSameAs(path))) {
            throw file.refusal("is also given to another option");
        }
        earlier.add(file);
        return file;
    }
}
