package dev.rbc.study.keys;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Spelling: the nearest known name to a wrong one, and Java names as study keys. */
public final class Names {
    private static final Pattern ARGUMENT = Pattern.compile("`([a-z][\\w.\\[\\]]*)`");

    private Names() {}

    /** A model's sentence with each Java argument, which it names in backticks, as the study's key. */
    public static String asKeys(String sentence) {
        return ARGUMENT.matcher(sentence).replaceAll(name -> snakeCase(name.group(1)));
    }

    static String snakeCase(String argument) {
        return argument.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** "; did you mean tax_rate?" if a known name is close to {@code written}, and otherwise the known names. */
    public static String suggest(String written, Collection<String> known) {
        return nearest(written, known)
                .map(name -> "; did you mean " + name + "?")
                .orElseGet(() -> known.isEmpty() ? "" : "; known: " + listed(known));
    }

    /** The known name closest to {@code written}, if a slip of the hand could explain the difference. */
    public static Optional<String> nearest(String written, Collection<String> known) {
        String target = squeeze(written);
        if (target.length() > 100) {
            return Optional.empty();
        }
        Comparator<String> closeness = Comparator.comparingInt(name -> distance(target, squeeze(name)));
        return known.stream().filter(name -> close(target, squeeze(name))).min(closeness);
    }

    /** An enum constant as a study spells it: {@code FROM_MEAN} is {@code from_mean}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String listed(Collection<String> names) {
        int most = 60;
        return String.join(", ", names.stream().limit(most).toList()) + (names.size() > most ? ", ..." : "");
    }

    /** The name without case or separators, so that taxRate, tax_rate and Tax-Rate are one. */
    static String squeeze(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    }

    private static boolean close(String written, String name) {
        int shorter = Math.min(written.length(), name.length());
        return distance(written, name) <= Math.max(1, shorter / 3)
                || (shorter >= 4 && (name.contains(written) || written.contains(name)));
    }

    /** Edits from one text to the other, a swap of neighbours counting as one. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
