package dev.rbc.io.experience;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.ColumnProfile;
import dev.rbc.io.formats.TableReader;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a wide table that are headed by a year: "1995", "CY1995", "1995 loss ratio". */
final class YearColumns {
    private static final String WORDS = "(?:cy|ay|fy|x|y|year|lr|lossratio|percent|pct)*";
    private static final Pattern HEADER = Pattern.compile(WORDS + "((?:19|20|21)\\d\\d)" + WORDS);
    private static final Pattern ANY_YEAR =
            Pattern.compile("(?i)(?<!\\d)(?:19|20)\\d\\d(?!\\d)|^(?:'|[acf]y ?)?\\d\\d$");
    private static final Pattern MONEY =
            Pattern.compile("(?i)(?!.*(?:ratio|%|percent|/| to ))(?=.*(?:premium|claims|losses)).*");
    private static final double LARGEST_PERCENTAGE = 500;

    private YearColumns() {}

    static Map<Integer, Column> of(TableReader table) {
        Map<Integer, Column> years = new TreeMap<>();
        for (Column column : table.others()) {
            OptionalInt year = MONEY.matcher(column.name()).matches() ? OptionalInt.empty() : year(column);
            Column earlier = year.isEmpty() ? null : years.put(year.getAsInt(), column.as("loss ratios"));
            if (earlier != null) {
                throw new InvalidInputException(
                        table.source().toString(),
                        "has two columns for one year, '" + earlier + "' and '" + column
                                + "'; add the one that is not the loss ratios to ignore_columns");
            }
        }
        if (years.isEmpty()) {
            throw new InvalidInputException(
                    table.source().toString(),
                    "has neither a column of loss ratios for each year, such as '1995', nor a column 'year'; set year to"
                            + " the one that holds it, or give each year's claims over its premium");
        }
        return years;
    }

    /** Objects to a column that has a year in its header and the size of a loss ratio, in percent or not. */
    static Optional<String> doubt(ColumnProfile column) {
        return ANY_YEAR.matcher(column.name()).find()
                        && !MONEY.matcher(column.name()).matches()
                        && column.max() <= LARGEST_PERCENTAGE
                ? Optional.of("may be a year's loss ratios; head it by the year alone")
                : Optional.empty();
    }

    /** Under a header of several rows, the year may stand alone in the lowest. */
    private static OptionalInt year(Column column) {
        for (String header : column.names()) {
            String name =
                    header.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "").replaceAll("[^\\p{L}\\d]", "");
            Matcher matcher = HEADER.matcher(name);
            if (name.length() < 40 && matcher.matches()) {
                return OptionalInt.of(Integer.parseInt(matcher.group(1)));
            }
        }
        return OptionalInt.empty();
    }
}
