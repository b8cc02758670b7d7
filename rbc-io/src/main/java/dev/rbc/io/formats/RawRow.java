package dev.rbc.io.formats;

import java.util.List;

/**
 * A row that is not blank, as the file has it.
 *
 * @param number from 1, as an editor or spreadsheet shows it
 * @param cells trimmed, up to the last that is not blank
 */
public record RawRow(int number, List<String> cells) {
    /** Empty for a cell that the row does not have. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
