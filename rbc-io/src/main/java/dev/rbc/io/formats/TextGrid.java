package dev.rbc.io.formats;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A delimited text file. */
record TextGrid(TableSource source, Charset charset, char delimiter, boolean paddedQuotes) implements Grid {
    static final String LONG_ROW = "is longer than the limit of " + InputLimits.count(InputLimits.COLUMNS)
            + " cells or " + InputLimits.count(InputLimits.ROW_CHARACTERS) + " characters";

    private static final String LONG_CELL = "has a cell longer than the limit of "
            + InputLimits.count(InputLimits.CELL_CHARACTERS) + " characters; is a quotation mark left open?";

    /** Counting line feeds refuses a file of too many rows far sooner than reading them would. */
    static void checkRowCount(TableSource source) throws IOException {
        if (Files.size(source.path()) <= InputLimits.ROWS) {
            return;
        }
        try (InputStream in = TextFiles.open(source.path())) {
            byte[] buffer = new byte[1 << 16];
            int rows = 0;
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    rows += buffer[i] == '\n' ? 1 : 0;
                }
                if (rows > InputLimits.ROWS) {
                    throw tooManyRows(source);
                }
            }
        }
    }

    static InvalidInputException tooManyRows(TableSource source) {
        return new InvalidInputException(
                source.toString(), "has more than the limit of " + InputLimits.count(InputLimits.ROWS) + " rows");
    }

    @Override
    public Lines open() {
        try {
            Collector collector = new Collector(source);
            CsvReader<Line> reader = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(paddedQuotes)
                    .maxBufferSize(2 * InputLimits.CELL_CHARACTERS)
                    .build(collector, Encodings.open(source.path(), charset));
            return new Pass(source, reader, collector);
        } catch (IOException failure) {
            throw TextFiles.unreadable(source.toString(), failure);
        }
    }

    private static final class Pass implements Lines {
        private final TableSource source;
        private final CsvReader<Line> reader;
        private final Iterator<Line> lines;
        private final Collector collector;

        Pass(TableSource source, CsvReader<Line> reader, Collector collector) {
            this.source = source;
            this.reader = reader;
            this.lines = reader.iterator();
            this.collector = collector;
        }

        @Override
        public @Nullable Line next() {
            try {
                while (lines.hasNext()) {
                    Line line = lines.next();

                    if (line.end() > 0) {
                        return line;
                    }
                }
                return null;
            } catch (UncheckedIOException failure) {
                throw TextFiles.unreadable(source.toString(), Objects.requireNonNull(failure.getCause()));
            } catch (CsvParseException failure) {
                throw explain(failure);
            }
        }

        private InvalidInputException explain(CsvParseException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            if (cause instanceof InvalidInputException refusal) {
                return refusal;
            }
            return collector.refusal(
                    String.valueOf(cause.getMessage()).contains("buffer size")
                            ? LONG_CELL
                            : "has a quotation mark that is left open, or text after a closing one");
        }

        @Override
        public void close() {
            try {
                reader.close();
            } catch (IOException failure) {
                throw TextFiles.unreadable(source.toString(), failure);
            }
        }
    }

    private static final class Collector extends AbstractBaseCsvCallbackHandler<Line> {
        private final TableSource source;
        private String[] cells = new String[32];
        private int count;
        private int characters;
        private int extraLines;

        Collector(TableSource source) {
            this.source = source;
        }

        @Override
        protected void handleBegin(long line) {
            count = 0;
            characters = 0;
            extraLines = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (length > InputLimits.CELL_CHARACTERS) {
                throw refusal(LONG_CELL);
            }
            characters += length;
            if (count == InputLimits.COLUMNS || characters > InputLimits.ROW_CHARACTERS) {
                throw refusal(LONG_ROW);
            }
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, 2 * count);
            }
            for (int i = offset; quoted && i < offset + length; i++) {
                boolean secondOfPair = buffer[i] == '\n' && i > offset && buffer[i - 1] == '\r';
                extraLines += (buffer[i] == '\r' || buffer[i] == '\n') && !secondOfPair ? 1 : 0;
            }
            String cell = length == 0 ? "" : new String(buffer, offset, length);
            boolean bare = length == 0 || (isPlain(buffer[offset]) && isPlain(buffer[offset + length - 1]));
            cells[count++] = bare ? cell : Cells.trim(cell);
        }

        /** Whether it is plainly neither padding nor the quotation mark that ends a wrapping. */
        private static boolean isPlain(char letter) {
            return letter > '"' && letter < 0x7f;
        }

        @Override
        protected Line buildRecord() {
            if (getStartingLineNumber() > InputLimits.ROWS) {
                throw tooManyRows(source);
            }
            return new Line((int) getStartingLineNumber(), Arrays.copyOf(cells, count), extraLines);
        }

        InvalidInputException refusal(String problem) {
            return new InvalidInputException(source + ", row " + Math.max(1, getStartingLineNumber()), problem);
        }
    }
}
