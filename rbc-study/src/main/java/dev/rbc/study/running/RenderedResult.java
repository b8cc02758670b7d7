package dev.rbc.study.running;

import dev.rbc.io.table.TableReading;
import dev.rbc.measures.Estimate;
import dev.rbc.study.StudyResult;
import dev.rbc.study.render.CsvResult;
import dev.rbc.study.render.Document;
import dev.rbc.study.render.JsonOutput;
import dev.rbc.study.render.OutputFile;
import dev.rbc.study.render.TextOutput;
import dev.rbc.study.render.XlsxOutput;
import dev.rbc.study.report.Report;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A result's document, and the inputs that it must never be written over. */
record RenderedResult(Document document, List<Path> inputs) implements StudyResult {
    @Override
    public List<String> warnings() {
        return document.result().warnings();
    }

    @Override
    public List<String> notes() {
        return document.result().notes();
    }

    @Override
    public List<TableReading> tables() {
        return document.provenance().tables();
    }

    @Override
    public double figure(String path) {
        return Place.of(document.tree(), path).figure();
    }

    @Override
    public Estimate estimate(String path) {
        return Place.of(document.tree(), path).estimate();
    }

    @Override
    public String text(String path) {
        return Place.of(document.tree(), path).text();
    }

    @Override
    public int size(String path) {
        return Place.of(document.tree(), path).size();
    }

    @Override
    public String toJson() {
        return rendered(out -> JsonOutput.write(document.tree(), out));
    }

    @Override
    public String toText() {
        return rendered(out -> TextOutput.write(document, out));
    }

    @Override
    public String toCsv() {
        return rendered(out -> CsvResult.write(document, out));
    }

    @Override
    public String toCsv(String table) {
        return rendered(out -> CsvResult.writeTable(document, table, out));
    }

    @Override
    public String toHtml() {
        return rendered(out -> Report.write(document, out));
    }

    @Override
    public void writeXlsx(OutputStream out) throws IOException {
        XlsxOutput.write(document, out);
    }

    @Override
    public void write(Path path) throws IOException {
        OutputFile file = OutputFile.of("The file", path, inputs);
        switch (file.extension()) {
            case "xlsx" -> file.write(this::writeXlsx);
            case "csv" -> file.writeText(out -> CsvResult.write(document, out));
            case "json" -> file.writeText(out -> JsonOutput.write(document.tree(), out));
            case "html", "htm" -> file.writeText(out -> Report.write(document, out));
            default -> throw file.refusal("must end in .xlsx, .csv, .json or .html");
        }
    }

    @Override
    public void writePerScenario(Path path) throws IOException {
        OutputFile file = OutputFile.of("The file", path, inputs).requireData();
        DataTable scenarios = document.result()
                .makePerScenario()
                .orElseThrow(() -> file.refusal("was not written: this run has no per-scenario results"));
        var alone = new Result(document.title()).warnAll(warnings());
        alone.table("scenarios", scenarios);
        var wrapped = new Document(document.title(), alone, document.provenance());
        switch (file.extension()) {
            case "xlsx" -> file.write(out -> XlsxOutput.writeScenarios(wrapped, scenarios, out));
            case "csv" -> file.writeText(out -> CsvResult.write(scenarios, out));
            default -> file.writeText(out -> JsonOutput.write(wrapped.tree(), out));
        }
    }

    private static String rendered(OutputFile.TextContent content) {
        var text = new StringWriter();
        try {
            content.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
