package dev.rbc.io.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Knows a row whose label is unlike those of the data: words among codes, dates or blanks, or a blank among labels. */
final class RowLabels {
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)\\W*(?:totals?|sum|count|n|number|max(?:imum)?|min(?:imum)?"
                    + "|largest|smallest|highest|lowest|mean|average|avg|std?\\.? ?dev|std|sd|standard deviation)\\b.*");

    private enum Shape {
        BLANK,
        CODE,
        WORDS
    }

    private final int position;
    private final Shape usual;
    private final String usualStart;
    private final boolean spaced;
    private final boolean names;

    /** The label is in the first column that is not among the amounts and is not a data frame's index. */
    RowLabels(Layout layout, int[] amounts) {
        List<Line> lines = layout.firstLines();
        int[] candidates = IntStream.range(0, layout.width())
                .filter(at -> IntStream.of(amounts).noneMatch(amount -> amount == at))
                .filter(at -> lines.stream().anyMatch(line -> !line.cell(at).isEmpty()) || at == 0)
                .limit(2)
                .toArray();
        boolean index = candidates.length > 1
                && layout.heading().name(candidates[0]).isEmpty()
                && lines.stream().allMatch(line -> shape(line.cell(candidates[0])) != Shape.WORDS)
                && lines.stream().anyMatch(line -> shape(line.cell(candidates[1])) == Shape.WORDS);
        this.position = candidates.length == 0 ? -1 : candidates[index ? 1 : 0];
        this.usual = most(lines, line -> shape(line.cell(position))).orElse(Shape.WORDS);
        this.usualStart = most(lines, line -> firstWord(line.cell(position))).orElse("");
        this.names = usual == Shape.WORDS
                && lines.stream().map(line -> line.cell(position)).distinct().count() * 4 > lines.size() * 3L;
        this.spaced = most(lines, line -> line.cell(position).contains(" ")).orElse(true) || usual == Shape.WORDS;
    }

    /** Whether the rows have names, among which that of a summary need not stand out. */
    boolean areNames() {
        return names;
    }

    boolean isOdd(Line line) {
        String label = line.cell(position);
        Shape shape = shape(label);
        if (shape == Shape.CODE) {
            // As in "2024 paid" among codes that have no space.
            return label.indexOf(' ') > 0 && (!spaced || !label.startsWith(usualStart) || startsLikeStatistic(label));
        }
        return shape != usual
                || (shape == Shape.WORDS && (!label.startsWith(usualStart) || startsLikeStatistic(label)));
    }

    private static boolean startsLikeStatistic(String label) {
        return "tscnmlha".indexOf(label.charAt(0) | 0x20) >= 0
                && STATISTIC.matcher(label).matches();
    }

    private static Shape shape(String text) {
        if (text.isEmpty()) {
            return Shape.BLANK;
        }
        boolean code = text.length() == 1 || Numbers.isDigit(text.charAt(0));
        for (int i = text.length() - 1; i > 0 && !code; i--) {
            code = Numbers.isDigit(text.charAt(i));
        }
        return code ? Shape.CODE : Shape.WORDS;
    }

    /** Empty for a single word, which as a label for most rows is a class, such as a sex or a line of business. */
    private static String firstWord(String text) {
        return text.substring(0, text.indexOf(' ') + 1);
    }

    private static <T> Optional<T> most(List<Line> lines, Function<Line, T> trait) {
        return lines.stream().collect(Collectors.groupingBy(trait, Collectors.counting())).entrySet().stream()
                .filter(entry -> entry.getValue() * 2 > lines.size())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
