package dev.rbc.study.kinds;

import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.result.Bundled;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A study to start from.
 *
 * @param study commented YAML, which names each data file by its bare name
 * @param files the text of each small data file, by name
 */
public record Starter(String study, Map<String, String> files) {
    /** Loads resources from the package of {@code owner}: {@code Starter.of(getClass(), "c3.yaml", "policies.csv")}. */
    public static Starter of(Class<?> owner, String study, String... dataFiles) {
        Map<String, String> files = new LinkedHashMap<>();
        for (String name : dataFiles) {
            files.put(name, Bundled.text(owner, name));
        }
        return new Starter(Bundled.text(owner, study), files);
    }

    /** The study with each data file named as a built-in sample, so that it runs from any folder. */
    public String standingAlone() {
        String text = study;
        for (String name : files.keySet()) {
            // Only values: a comment keeps the bare name.
            String value = "(?m)^([^#\\n]*[ \\[\"'])" + Pattern.quote(name) + "(?![\\w.])";
            Pattern pattern = Pattern.compile(value);
            while (pattern.matcher(text).find()) {
                text = pattern.matcher(text)
                        .replaceAll("$1" + Matcher.quoteReplacement(StudyFile.STARTER_PREFIX + name));
            }
        }
        return text;
    }
}
