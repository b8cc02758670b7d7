package dev.rbc.io.claims;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which column may say how likely each row is, and how. A table that has none is a sample. */
final class Points {
    /** In order of preference. */
    private final Map<Column, Likelihood> choices = new LinkedHashMap<>();

    private Points() {}

    /** A column under one of the usual headers, if there is one. */
    static Points usual() {
        Points points = new Points();
        for (Likelihood likelihood : Likelihood.values()) {
            likelihood.usualColumns().forEach(column -> points.choices.put(column, likelihood));
        }
        return points;
    }

    static Points by(Likelihood likelihood, String header) {
        Points points = new Points();
        points.choices.put(Column.required(header).as(likelihood.meaning()), likelihood);
        return points;
    }

    TableReader open(TableSource source, Column value) {
        List<Column> columns = new ArrayList<>(List.of(value));
        columns.addAll(choices.keySet());
        return TableReader.open(source, columns);
    }

    /** The column that was named as weight, if one was. */
    Optional<Column> weight() {
        return choices.keySet().stream()
                .filter(column -> choices.get(column) == Likelihood.WEIGHT)
                .findFirst();
    }

    EmpiricalDistribution read(TableReader table, PointRows rows) {
        return choices.entrySet().stream()
                .filter(choice -> table.has(choice.getKey()))
                .findFirst()
                .map(choice -> rows.weighted(choice.getKey(), choice.getValue(), choices.size() == 1))
                .orElseGet(rows::sample);
    }
}
