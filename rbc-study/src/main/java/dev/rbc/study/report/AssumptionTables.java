package dev.rbc.study.report;

import dev.rbc.checks.Checks;
import dev.rbc.study.render.Display;
import dev.rbc.study.render.Shown;
import dev.rbc.study.result.Setting;
import dev.rbc.study.result.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The resolved study as small tables under its own keys, with no figure rounded. */
final class AssumptionTables {
    private static final int FEW_KEYS = 2;

    private final StringBuilder html = new StringBuilder();

    private AssumptionTables() {}

    static String of(Setting.Group study) {
        var tables = new AssumptionTables();
        tables.group("study", "", study.settings());
        return "<div class=\"settings\">\n" + tables.html + "</div>\n";
    }

    private void group(String caption, String prefix, Map<String, Setting> settings) {
        List<String> keys = new ArrayList<>();
        List<String> values = new ArrayList<>();
        Map<String, Setting> nested = new LinkedHashMap<>();
        settings.forEach((key, setting) -> {
            if (fitsALine(setting)) {
                keys.add(key);
                values.add(show(key, setting));
            } else {
                nested.put(prefix + key, setting);
            }
        });
        if (!keys.isEmpty()) {
            html.append(Html.table(caption, List.of(new Shown("", false, keys), new Shown("", false, values))));
        }
        nested.forEach(this::nested);
    }

    private void nested(String path, Setting setting) {
        if (setting instanceof Setting.Group group) {
            group(path, path + ".", group.settings());
        } else if (setting instanceof Setting.Items list) {
            List<Map<String, Setting>> entries = list.items().stream()
                    .<Map<String, Setting>>map(item -> new LinkedHashMap<>(
                            item instanceof Setting.Group group ? group.settings() : Map.of("value", item)))
                    .toList();
            // What every case shares is said once.
            Map<String, Setting> shared = new LinkedHashMap<>(entries.size() > 1 ? entries.get(0) : Map.of());
            entries.forEach(entry -> shared.entrySet().retainAll(entry.entrySet()));
            group(path + ", all", path + ".", shared);
            for (int index = 0; index < entries.size(); index++) {
                entries.get(index).keySet().removeAll(shared.keySet());
                String entry = path + "[" + (index + 1) + "]";
                group(entry, entry + ".", entries.get(index));
            }
        }
    }

    private static boolean fitsALine(Setting setting) {
        if (setting instanceof Setting.Group group) {
            return group.settings().size() <= FEW_KEYS
                    && group.settings().values().stream().noneMatch(AssumptionTables::hasKeys);
        }
        return !hasKeys(setting);
    }

    private static boolean hasKeys(Setting setting) {
        return setting instanceof Setting.Group
                || (setting instanceof Setting.Items list
                        && list.items().stream().anyMatch(AssumptionTables::hasKeys));
    }

    private static String show(String key, Setting setting) {
        if (setting instanceof Setting.Rate rate) {
            return BigDecimal.valueOf(rate.value())
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + "%";
        } else if (setting instanceof Setting.Decimal number) {
            return grouped(number.value());
        } else if (setting instanceof Setting.Whole whole) {
            return key.equals("seed") || Math.abs((double) whole.value()) > 1e15
                    ? Long.toString(whole.value())
                    : grouped((double) whole.value());
        } else if (setting instanceof Setting.Flag flag) {
            return Boolean.toString(flag.value());
        } else if (setting instanceof Setting.Text text) {
            return text.value();
        } else if (setting instanceof Setting.Items list) {
            return list.items().stream().map(item -> show(key, item)).collect(Collectors.joining(", ", "[", "]"));
        }
        return ((Setting.Group) setting)
                .settings().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + show(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining("\n"));
    }

    private static String grouped(double value) {
        int places = Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
        return Math.abs(value) < 10_000 ? Checks.show(value) : Display.fixed(value, Unit.NUMBER, places);
    }
}
