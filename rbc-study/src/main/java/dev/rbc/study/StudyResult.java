package dev.rbc.study;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableReading;
import dev.rbc.measures.Estimate;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * What a study gives, in each form that the command writes.
 *
 * <p>A <i>path</i> names a place in {@link #toJson()}, as {@code cases[0].required_surplus} or as the JSON Pointer
 * {@code /cases/0/required_surplus}. In both, lists count from 0. Rates are fractions.
 *
 * <p>The report's charts and the per-scenario results may simulate again, so keep the runner open until they are
 * written. Not thread-safe. Only the library implements this interface.
 *
 * @since 0.2
 */
public interface StudyResult {
    /** The reasons to doubt the figures. Each asks for action, so check that there are none. */
    List<String> warnings();

    /** What helps in reading the figures, and needs no action. */
    List<String> notes();

    /** Which sheet, rows and columns of each table were read as what, and which were not used. */
    List<TableReading> tables();

    /**
     * The number at a path. For a simulated figure it is the value, without its interval.
     *
     * @throws InvalidInputException if the path leads to nothing, to null or to something else; it lists what is there
     */
    double figure(String path);

    /**
     * The simulated figure at a path, with its standard error and 95% interval.
     *
     * @throws InvalidInputException if the path leads to nothing, or to a figure that is not simulated
     */
    Estimate estimate(String path);

    /**
     * The text at a path, such as a case's name. A flag is {@code true} or {@code false}.
     *
     * @throws InvalidInputException if the path leads to nothing, or to something else
     */
    String text(String path);

    /**
     * The length of the list at a path.
     *
     * @throws InvalidInputException if the path leads to nothing, or to something else
     */
    int size(String path);

    /** The whole result with its warnings and provenance, as {@code --format json} prints it. */
    String toJson();

    /** Aligned tables for people, as the command prints them. */
    String toText();

    /** All that the JSON holds, a row for each value. */
    String toCsv();

    /**
     * One table, with a column for each field. It has no place for the warnings.
     *
     * @param table its key, such as {@code cases}
     * @throws InvalidInputException if the result has no such table; it lists those that it has
     */
    String toCsv(String table);

    /** The report: one HTML page with its charts, which needs no network. */
    String toHtml();

    /**
     * Writes the workbook, and leaves the stream open.
     *
     * @throws IOException if the stream, or the temporary folder, cannot be written
     */
    void writeXlsx(OutputStream out) throws IOException;

    /**
     * Writes a file whole or not at all, replacing any of that name.
     *
     * @param file ends in .xlsx, .csv, .json, or .html for the report
     * @throws InvalidInputException if it has another ending, is one of the study's inputs, or has no folder
     * @throws IOException if writing fails
     */
    void write(Path file) throws IOException;

    /**
     * Writes each scenario's results, whole or not at all.
     *
     * @param file ends in .xlsx, .csv or .json
     * @throws InvalidInputException if the file is refused as by {@link #write}, or the study has no such results
     * @throws IOException if writing fails
     */
    void writePerScenario(Path file) throws IOException;
}
