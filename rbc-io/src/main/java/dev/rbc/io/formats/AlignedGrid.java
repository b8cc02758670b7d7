package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text file whose columns are aligned with spaces. It cannot show an empty cell.
 *
 * @param gap the fewest spaces that part two cells: 2 lets a name have one inside it
 */
record AlignedGrid(TableSource source, Charset charset, int gap) implements Grid {
    @Override
    public char delimiter() {
        return ' ';
    }

    @Override
    public Lines open() {
        try {
            return new Pass(Encodings.open(source.path(), charset));
        } catch (IOException failure) {
            throw TextFiles.unreadable(source.toString(), failure);
        }
    }

    private List<String> split(String text) {
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (Cells.isSpace(text.charAt(at))) {
                at++;
                continue;
            }
            int closing = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : -1;
            int end = closing + 1;
            if (closing < 0) {
                end = at;
                while (end < text.length() && !endsCell(text, end)) {
                    end++;
                }
            }
            cells.add(Cells.trim(closing < 0 ? text.substring(at, end) : text.substring(at + 1, closing)));
            at = end;
        }
        return cells;
    }

    private boolean endsCell(String text, int at) {
        return text.charAt(at) == '\t' || text.startsWith(gap == 1 ? " " : "  ", at);
    }

    private final class Pass implements Lines {
        private final Reader reader;
        private final char[] buffer = new char[1 << 13];
        private final StringBuilder text = new StringBuilder();
        private int at;
        private int filled;
        private int row;
        private boolean afterReturn;

        Pass(Reader reader) {
            this.reader = reader;
        }

        @Override
        public @Nullable Line next() {
            try {
                while (readLine()) {
                    List<String> cells = split(text.toString());
                    if (cells.size() > InputLimits.COLUMNS) {
                        throw tooLong();
                    }
                    Line line = new Line(row, cells.toArray(new String[0]), 0);
                    if (line.end() > 0) {
                        return line;
                    }
                }
                return null;
            } catch (IOException failure) {
                throw TextFiles.unreadable(source.toString(), failure);
            }
        }

        /** Unlike a buffered reader's, it holds no more than a row may have. */
        private boolean readLine() throws IOException {
            text.setLength(0);
            if (++row > InputLimits.ROWS) {
                throw TextGrid.tooManyRows(source);
            }
            while (at < filled || refill()) {
                char c = buffer[at++];
                boolean secondOfPair = afterReturn && c == '\n';
                afterReturn = c == '\r';
                if (secondOfPair) {
                    continue;
                }
                if (c == '\r' || c == '\n') {
                    return true;
                }
                if (text.append(c).length() > InputLimits.ROW_CHARACTERS) {
                    throw tooLong();
                }
            }
            return text.length() > 0;
        }

        private boolean refill() throws IOException {
            at = 0;
            filled = reader.read(buffer);
            return filled > 0;
        }

        private InvalidInputException tooLong() {
            return new InvalidInputException(source + ", row " + row, TextGrid.LONG_ROW);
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
}
