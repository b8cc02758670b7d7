package dev.rbc.cli.kinds;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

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
            files.put(name, load(owner, name));
        }
        return new Starter(load(owner, study), files);
    }

    private static String load(Class<?> owner, String name) {
        try {
            return Resources.toString(Resources.getResource(owner, name), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
