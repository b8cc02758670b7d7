package dev.rbc.io.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Knows a row whose labels are unlike those of the data: words among codes, dates or blanks, or a blank among labels. */
final class RowLabels {
    private static final int MOST_COLUMNS = 3;
    private static final int REMEMBERED_LABELS = 64;
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)\\W*(?:totals?|sum|count|n$|number|no\\.? of|max(?:imum)?|min(?:imum)?|largest|smallest|highest|lowest"
                    + "|mean|median|average|avg|variance|std?\\.? ?dev|std|sd|standard deviation)\\b.*");

    private final Labelling[] columns;

    /** How far a row's labels stand out, from least to most. */
    enum Oddness {
        NONE,
        /** A blank, or another form of name or code, as data often has too. */
        SLIGHT,
        /** Words where the other rows have codes. */
        FOREIGN,
        /** Begins with the name of a statistic, as "Max Lee" does too. */
        STATISTIC,
        /** Both of these. */
        CERTAIN;

        boolean isAtLeast(Oddness other) {
            return compareTo(other) >= 0;
        }
    }

    private enum Shape {
        BLANK,
        DIGITS,
        CODE,
        WORDS
    }

    /** The labels are in the first few columns that are not among the amounts. */
    RowLabels(Layout layout, int[] amounts) {
        List<Line> lines = layout.firstLines();
        this.columns = IntStream.range(0, layout.width())
                .filter(at -> IntStream.of(amounts).noneMatch(amount -> amount == at))
                .filter(at -> at == 0
                        || lines.stream().anyMatch(line -> !line.cell(at).isEmpty()))
                .limit(MOST_COLUMNS)
                .mapToObj(at -> Labelling.of(lines, at))
                .toArray(Labelling[]::new);
    }

    /** Whether the rows have names, among which that of a summary need not stand out. */
    boolean areNames() {
        return List.of(columns).stream().anyMatch(column -> column.usual() == Shape.WORDS && column.distinct());
    }

    Oddness oddness(Line line) {
        Oddness most = Oddness.NONE;
        int described = 0;
        for (Labelling column : columns) {
            String label = line.cell(column.position());
            Oddness own = column.distinct() ? column.oddness(label) : remembered(column, label);
            most = own.isAtLeast(most) ? own : most;
            described += own == Oddness.NONE && !label.isEmpty() && !column.distinct() ? 1 : 0;
        }
        // A summary seldom has a sex and a product too.
        if (described >= 2 && most != Oddness.NONE) {
            return most.isAtLeast(Oddness.STATISTIC) ? Oddness.STATISTIC : Oddness.SLIGHT;
        }
        return most;
    }

    /** A column of classes has few labels, each in many rows. */
    private static Oddness remembered(Labelling column, String label) {
        String[] usual = column.usualLabels();
        int slot = label.isEmpty() ? 0 : (label.charAt(label.length() - 1) + 7 * label.charAt(0)) & (usual.length - 1);
        if (label.equals(usual[slot])) {
            return Oddness.NONE;
        }
        Oddness oddness = column.oddness(label);
        if (oddness == Oddness.NONE) {
            usual[slot] = label;
        }
        return oddness;
    }

    /**
     * What most labels of one column are like.
     *
     * @param start how most of them begin; empty if they do not agree
     * @param spaced whether most have a space
     * @param distinct whether they tell the rows apart, and do not only class them
     * @param usualLabels some that were found not to be odd
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Labelling(
            int position, Shape usual, String start, boolean spaced, boolean distinct, String[] usualLabels) {
        static Labelling of(List<Line> lines, int position) {
            List<String> labels =
                    lines.stream().map(line -> line.cell(position)).toList();
            // Summaries are words, and in a short table may be as many as the rows of data.
            List<String> coded = labels.stream()
                    .filter(label -> shape(label) == Shape.DIGITS || shape(label) == Shape.CODE)
                    .toList();
            long unexplained =
                    labels.stream().filter(label -> !namesStatistic(label)).count();
            List<String> data = coded.size() * 2L > unexplained ? coded : labels;
            return new Labelling(
                    position,
                    most(data, RowLabels::shape).orElse(data.equals(coded) ? Shape.CODE : Shape.WORDS),
                    most(data, RowLabels::start).orElse(""),
                    most(data, label -> label.contains(" ")).orElse(true),
                    data.stream().distinct().count() * 4 > data.size() * 3L,
                    new String[REMEMBERED_LABELS]);
        }

        Oddness oddness(String label) {
            Shape shape = shape(label);
            if (shape == Shape.BLANK || shape == Shape.DIGITS) {
                return shape == usual ? Oddness.NONE : Oddness.SLIGHT;
            }
            boolean hasSpace = label.length() > 1 && label.indexOf(' ') > 0;
            boolean newSpace = !spaced && hasSpace;
            // As in "2024 paid" among codes that have no space.
            boolean words = shape == Shape.WORDS || newSpace;
            boolean foreign = words && distinct && (usual == Shape.DIGITS || usual == Shape.CODE);
            if ((words || hasSpace) && namesStatistic(label)) {
                return foreign ? Oddness.CERTAIN : Oddness.STATISTIC;
            }
            if (foreign) {
                return Oddness.FOREIGN;
            }
            return shape != usual || newSpace || !label.startsWith(start) ? Oddness.SLIGHT : Oddness.NONE;
        }
    }

    private static boolean namesStatistic(String label) {
        return !label.isEmpty()
                && "tscnmlhav".indexOf(label.charAt(0) | 0x20) >= 0
                && STATISTIC.matcher(label).matches();
    }

    private static Shape shape(String text) {
        if (Cells.isMissing(text)) {
            return Shape.BLANK;
        }
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += Numbers.isDigit(text.charAt(i)) ? 1 : 0;
        }
        if (digits == text.length()) {
            return Shape.DIGITS;
        }
        return digits > 0 || text.length() == 1 ? Shape.CODE : Shape.WORDS;
    }

    /** What comes before the first digit, or else the first of several words. */
    private static String start(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Numbers.isDigit(text.charAt(i))) {
                return text.substring(0, i);
            }
        }
        return text.substring(0, text.indexOf(' ') + 1);
    }

    private static <T> Optional<T> most(List<String> labels, Function<String, T> trait) {
        return labels.stream().collect(Collectors.groupingBy(trait, Collectors.counting())).entrySet().stream()
                .filter(entry -> entry.getValue() * 2 > labels.size())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
