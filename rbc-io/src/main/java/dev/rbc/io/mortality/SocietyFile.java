package dev.rbc.io.mortality;

import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** A file of the Society of Actuaries' table service as it stands, from XTbML or the CSV export. Its reader fills it. */
final class SocietyFile {
    final TableSource source;
    final List<Part> parts = new ArrayList<>();
    String name = "";
    String content = "";

    SocietyFile(TableSource source) {
        this.source = source;
    }

    Part addPart() {
        Part part = new Part(parts.size() + 1);
        parts.add(part);
        return part;
    }

    /** One of the file's tables. */
    static final class Part {
        private static final int EARLIEST_YEAR = 1000;

        final int number;
        final List<String> axes = new ArrayList<>();
        final List<Cell> cells = new ArrayList<>();
        String description = "";
        String scaling = "";

        /** The first axis's range as the file declares it; empty if it does not. */
        String least = "";

        String most = "";

        /** Zero in XTbML. */
        int headerRow;

        private Part(int number) {
            this.number = number;
        }

        /** The range of the rows that have a rate. */
        IntSummaryStatistics rows() {
            return cells.stream()
                    .filter(cell -> !cell.text().isEmpty())
                    .mapToInt(Cell::row)
                    .summaryStatistics();
        }

        IntSummaryStatistics columns() {
            return cells.stream().mapToInt(Cell::column).summaryStatistics();
        }

        long ages() {
            return cells.stream().mapToInt(Cell::row).distinct().count();
        }

        boolean hasOneColumn() {
            return columns().getMin() >= columns().getMax();
        }

        boolean isByYear() {
            return !cells.isEmpty() && columns().getMin() >= EARLIEST_YEAR;
        }

        /** Whether most ages are skipped, as in a table by groups of five. */
        boolean isGrouped() {
            return ages() > 2 && ages() * 2 < rows().getMax() - rows().getMin();
        }
    }

    /**
     * One rate.
     *
     * @param row its place on the first axis, which is usually the age
     * @param column its place on the second axis; the same for every cell of a table that has none
     * @param rate NaN if the text is no number
     * @param line the line or row of the file
     */
    record Cell(int row, int column, String text, double rate, int line) {}
}
