package dev.rbc.io.experience;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a wide table that are headed by a year: "1995", "CY1995", "1995 loss ratio". */
final class YearColumns {
    private static final String WORDS = "(?:cy|ay|fy|x|y|year|lr|lossratio|percent|pct)*";
    private static final Pattern HEADER = Pattern.compile(WORDS + "((?:19|20|21)\\d\\d)" + WORDS);
    private static final Pattern ANY_YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");

    private YearColumns() {}

    static Map<Integer, Column> of(TableReader table, Column premium) {
        Map<Integer, Column> years = new TreeMap<>();
        for (Column column : table.columns()) {
            String name = column.name()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("[.,]0+$", "")
                    .replaceAll("[^\\p{L}\\d]", "");
            Matcher header = HEADER.matcher(name);
            if (name.length() < 40 && header.matches()) {
                Column earlier = years.put(Integer.valueOf(header.group(1)), column);
                if (earlier != null) {
                    throw new InvalidInputException(
                            table.source().toString(),
                            "has two columns for one year, '" + earlier + "' and '" + column
                                    + "'; keep the loss ratios");
                }
            } else if (ANY_YEAR.matcher(column.name()).find() && !premium.matches(column.name())) {
                table.source()
                        .note("the column '" + column + "' was not read; loss ratios are headed by the year alone");
            }
        }
        if (years.isEmpty()) {
            throw new InvalidInputException(
                    table.source().toString(),
                    "has neither a column for each year, such as '1995', nor a column 'year'; set year to the one that"
                            + " holds it");
        }
        return years;
    }
}
