package dev.rbc.io.companies;

import dev.rbc.io.formats.Labels;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The companies met in one table, so that a second spelling does not split a history unnoticed. Not thread-safe. */
public final class CompanyNames {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final int LISTED = 5;

    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> byLetters = new HashMap<>();
    private final List<String> alike = new ArrayList<>();

    /** The company's name as the table first spelt it. */
    public String first(String name) {
        return byKey.computeIfAbsent(Labels.key(name), key -> {
            // Punctuation tells codes apart, as in 1-12 and 11-2.
            String other = LETTER.matcher(key).find()
                    ? byLetters.putIfAbsent(PUNCTUATION.matcher(key).replaceAll(""), name)
                    : null;
            if (other != null) {
                alike.add("'" + other + "' and '" + name + "'");
            }
            return name;
        });
    }

    /** Notes the names that differ only in punctuation, which may or may not be one company. */
    public void noteAlike(TableSource source) {
        if (!alike.isEmpty()) {
            source.note("these were read as different companies; if they are one, spell them alike: "
                    + String.join("; ", alike.subList(0, Math.min(LISTED, alike.size())))
                    + (alike.size() > LISTED ? "; ..." : ""));
        }
    }
}
