package dev.rbc.horbc.deviations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.rbc.distribution.EmpiricalDistribution;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the built-in tables: name, deviation and probability in percent, and for a portfolio its expected claims. */
final class PublishedTables {
    private PublishedTables() {}

    static List<PublishedDistribution> read(String resource) {
        Map<String, List<List<String>>> rowsByName = new LinkedHashMap<>();
        text(resource)
                .lines()
                .skip(1)
                .map(Splitter.on(',')::splitToList)
                .forEach(row -> rowsByName
                        .computeIfAbsent(row.get(0), name -> new ArrayList<>())
                        .add(row));
        return rowsByName.values().stream().map(PublishedTables::distribution).toList();
    }

    private static PublishedDistribution distribution(List<List<String>> rows) {
        List<String> first = rows.get(0);
        double[] probabilities = fractions(rows, 2);
        return new PublishedDistribution(
                first.get(0),
                EmpiricalDistribution.ofWeights(fractions(rows, 1), probabilities),
                Arrays.stream(probabilities).sum(),
                first.size() > 3 ? Double.valueOf(first.get(3)) : null);
    }

    /** Moving the decimal point in the text gives the same bits as a user's file of the same figures. */
    private static double[] fractions(List<List<String>> rows, int column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column) + "e-2"))
                .toArray();
    }

    private static String text(String resource) {
        try (InputStream in = requireNonNull(PublishedTables.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
