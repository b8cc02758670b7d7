package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.DecimalMark;
import dev.rbc.io.table.TableSource;
import dev.rbc.io.table.TotalRows;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The settings of a {@link TableSource} as a study file spells them. */
public final class SettingText {
    private SettingText() {}

    /** The source with one setting changed. */
    public static TableSource apply(TableSource source, String key, String value) {
        return switch (key) {
            case "sheet" -> source.withSheet(value);
            case "encoding" -> source.withEncoding(charset(value));
            case "delimiter" -> source.withDelimiter(delimiter(value));
            case "decimal_mark" -> source.withDecimalMark(decimalMark(value));
            case "header_row" -> source.withHeaderRow(whole(key, value, 1, InputLimits.ROWS));
            case "last_row" -> source.withLastRow(whole(key, value, 1, InputLimits.ROWS));
            case "total_rows" -> source.withTotalRows(choice(key, value, TotalRows.values()));
            case "date_order" -> source.withDateOrder(choice(key, value, DateOrder.values()));
            case "latest_year" -> source.withLatestYear(whole(key, value, 1900, 2999));
            case "ignore_columns" -> source.withIgnoredColumns(value.lines().toList());
            case "ignore_rows" ->
                source.withIgnoredRows(value.lines()
                        .map(row -> whole(key, row, 1, InputLimits.ROWS))
                        .toList());
            case "filter" -> filtered(source, value);
            default ->
                throw new InvalidInputException(
                        key, "is not a table setting; these are " + String.join(", ", TableSource.SETTINGS));
        };
    }

    /** The settings that are given, as {@link #apply} takes them. */
    public static Map<String, String> of(TableSource source) {
        Map<String, String> given = new LinkedHashMap<>();
        source.sheet().ifPresent(sheet -> given.put("sheet", sheet));
        source.encoding().ifPresent(encoding -> given.put("encoding", encoding.name()));
        source.delimiter().ifPresent(delimiter -> given.put("delimiter", delimiter.toString()));
        source.decimalMark().ifPresent(mark -> given.put("decimal_mark", word(mark)));
        source.headerRow().ifPresent(row -> given.put("header_row", Integer.toString(row)));
        source.lastRow().ifPresent(row -> given.put("last_row", Integer.toString(row)));
        source.dateOrder().ifPresent(order -> given.put("date_order", word(order)));
        source.latestYear().ifPresent(year -> given.put("latest_year", Integer.toString(year)));
        if (source.totalRows() != TotalRows.REFUSE) {
            given.put("total_rows", word(source.totalRows()));
        }
        source.ignoredColumns().forEach(header -> given.merge("ignore_columns", header, SettingText::lines));
        source.ignoredRows().forEach(row -> given.merge("ignore_rows", row.toString(), SettingText::lines));
        source.filters().forEach((header, text) -> given.merge("filter", header + "\t" + text, SettingText::lines));
        return Collections.unmodifiableMap(given);
    }

    /** Runs of white space do not tell headers or labels apart, which leaves tabs and line ends free to part them. */
    public static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static String lines(String first, String second) {
        return first + "\n" + second;
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static TableSource filtered(TableSource source, String value) {
        TableSource filtered = source;
        for (String line : value.lines().toList()) {
            int tab = line.indexOf('\t');
            if (tab < 0) {
                throw refusal("filter", "a header and its text, with a tab between them", line);
            }
            filtered = filtered.withFilter(line.substring(0, tab), line.substring(tab + 1));
        }
        return filtered;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw refusal("encoding", "an encoding such as utf-8, utf-16le or windows-1252", name);
        }
    }

    private static char delimiter(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "pipe" -> '|';
            case "space" -> ' ';
            default -> {
                if (value.length() != 1) {
                    throw refusal("delimiter", "comma, semicolon, tab, pipe, space or one character", value);
                }
                yield value.charAt(0);
            }
        };
    }

    private static DecimalMark decimalMark(String value) {
        return switch (value) {
            case "." -> DecimalMark.POINT;
            case "," -> DecimalMark.COMMA;
            default -> choice("decimal_mark", value, DecimalMark.values());
        };
    }

    private static int whole(String key, String value, int least, int most) {
        long number = Numbers.parseWhole(value).orElse(Long.MIN_VALUE);
        if (number < least || number > most) {
            throw refusal(key, "a whole number from " + least + " to " + most, value);
        }
        return (int) number;
    }

    private static <E extends Enum<E>> E choice(String key, String value, E[] choices) {
        for (E choice : choices) {
            if (Column.key(choice.name()).equals(Column.key(value))) {
                return choice;
            }
        }
        String names = Arrays.stream(choices).map(SettingText::word).collect(Collectors.joining(" or "));
        throw refusal(key, names, value);
    }

    private static InvalidInputException refusal(String key, String requirement, String value) {
        return new InvalidInputException(key, "must be " + requirement + ", but was " + Cells.quote(value));
    }
}
