package dev.rbc.cli;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.render.CsvResult;
import dev.rbc.study.render.Document;
import dev.rbc.study.render.JsonOutput;
import dev.rbc.study.render.TextOutput;
import dev.rbc.study.render.XlsxOutput;
import dev.rbc.study.report.Report;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Result;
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

    private static final Set<String> EXTENSIONS = Set.of("xlsx", "csv", "json");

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
    private @Nullable OutputFile reportFile;
    private @Nullable OutputFile perScenarioFile;

    /** Refuses, before any work, a file that could not or must not be written. */
    void check(List<Path> inputs) {
        List<OutputFile> files = new ArrayList<>();
        outputFile = checked("--output", output, inputs, files);
        perScenarioFile = checked("--per-scenario", perScenario, inputs, files);
        for (OutputFile file : files) {
            if (!EXTENSIONS.contains(file.extension())) {
                throw file.refusal("must end in .xlsx, .csv or .json");
            }
        }
        reportFile = checked("--report", report, inputs, files);
        if (reportFile != null && !Set.of("html", "htm").contains(reportFile.extension())) {
            throw reportFile.refusal("must end in .html");
        }
        if (table != null
                && format != Format.CSV
                && (outputFile == null || !outputFile.extension().equals("csv"))) {
            throw new InvalidInputException("--table", "needs --format csv, or an --output that ends in .csv");
        }
    }

    void write(Document document, Writer out, PrintWriter err) throws IOException {
        if (table != null) {
            // A wrong name is refused before any file is touched.
            CsvResult.writeTable(document, table, Writer.nullWriter());
        }
        if (perScenarioFile != null) {
            writePerScenario(document, perScenarioFile);
        }
        if (outputFile != null) {
            switch (outputFile.extension()) {
                case "xlsx" -> outputFile.write(stream -> XlsxOutput.write(document, stream));
                case "csv" -> outputFile.writeText(writer -> write(document, Format.CSV, writer));
                default -> outputFile.writeText(writer -> write(document, Format.JSON, writer));
            }
        }
        if (reportFile != null) {
            reportFile.writeText(writer -> Report.write(document, writer));
        }
        write(document, format, out);
        if (format == Format.CSV && table != null) {
            // A lone table has no place for them.
            document.result().warnings().forEach(warning -> err.println("Warning: " + TextOutput.printable(warning)));
        }
    }

    private void write(Document document, Format as, Writer out) throws IOException {
        if (as == Format.TEXT) {
            TextOutput.write(document, out);
        } else if (as == Format.JSON) {
            JsonOutput.write(document.tree(), out);
        } else if (table != null) {
            CsvResult.writeTable(document, table, out);
        } else {
            CsvResult.write(document, out);
        }
    }

    private static void writePerScenario(Document document, OutputFile file) throws IOException {
        DataTable scenarios = document.result()
                .makePerScenario()
                .orElseThrow(() -> file.refusal("was not written: this run has no per-scenario results"));
        var alone = new Result(document.title());
        alone.table("scenarios", scenarios);
        document.result().warnings().forEach(alone::warn);
        var wrapped = new Document(document.title(), alone, document.provenance());
        switch (file.extension()) {
            case "xlsx" -> file.write(stream -> XlsxOutput.writeScenarios(wrapped, scenarios, stream));
            case "csv" -> file.writeText(writer -> CsvResult.write(scenarios, writer));
            default -> file.writeText(writer -> JsonOutput.write(wrapped.tree(), writer));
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
