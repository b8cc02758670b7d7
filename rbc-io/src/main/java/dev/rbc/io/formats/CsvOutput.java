package dev.rbc.io.formats;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Writes CSV a cell at a time: {@code csv.text(id).number(value).endRow()}. Numbers read back to the same bits. Text
 * that a spreadsheet would run, such as {@code =cmd()}, gets an apostrophe in front, which {@link Row#text} takes off
 * again. Failures of the underlying writer are thrown as {@link UncheckedIOException}. Not thread-safe.
 */
public final class CsvOutput {
    private final Appendable out;
    private final StringBuilder row = new StringBuilder();
    private int cells;

    private CsvOutput(Appendable out) {
        this.out = out;
    }

    /** Writes to a writer or string builder, which gets each row as it ends and is neither flushed nor closed. */
    public static CsvOutput to(Appendable out) {
        return new CsvOutput(out);
    }

    /** Writes a UTF-8 file whole or not at all, as {@link AtomicFile} does. */
    public static void write(Path target, Consumer<CsvOutput> content) throws IOException {
        try {
            AtomicFile.write(target, stream -> {
                Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
                content.accept(to(writer));
                writer.flush();
            });
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** Adds a cell of text. */
    public CsvOutput text(String text) {
        boolean formula = Cells.startsFormula(text, 0) || Cells.startsFormula(text.stripLeading(), 0);
        String safe = formula ? "'" + text : text;
        // Semicolons and tabs too, since a spreadsheet in another locale splits on them.
        boolean quoted = safe.chars().anyMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
        cell().append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        return this;
    }

    /** Adds a number; NaN leaves the cell blank. */
    public CsvOutput number(double value) {
        if (Double.isNaN(value)) {
            return blank();
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return integer((long) value);
        }
        String text = Double.toString(value);
        boolean ordinary = Math.abs(value) >= 1e-9 && Math.abs(value) < 1e15;
        cell().append(
                        ordinary && text.contains("E")
                                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                                : text);
        return this;
    }

    /** Adds a whole number. */
    public CsvOutput integer(long value) {
        cell().append(value);
        return this;
    }

    /** Adds an empty cell. */
    public CsvOutput blank() {
        cell();
        return this;
    }

    /** Adds these cells of text and ends the row: a header, usually. */
    public CsvOutput textRow(List<String> texts) {
        texts.forEach(this::text);
        return endRow();
    }

    /** Ends the row with a line feed. */
    public CsvOutput endRow() {
        try {
            out.append(row.append('\n'));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        row.setLength(0);
        cells = 0;
        return this;
    }

    private StringBuilder cell() {
        return cells++ == 0 ? row : row.append(',');
    }
}
