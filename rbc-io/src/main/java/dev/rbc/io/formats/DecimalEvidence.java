package dev.rbc.io.formats;

import static dev.rbc.io.table.DecimalMark.COMMA;
import static dev.rbc.io.table.DecimalMark.POINT;

import dev.rbc.io.table.DecimalMark;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles a table's decimal mark. The first number that can be read only one way fixes it, and every other must then
 * agree. When 1,234 or 1.234 comes before any such number, a second pass looks ahead for one.
 */
final class DecimalEvidence {
    private final Layout layout;
    private @Nullable DecimalMark mark;
    private String reason = "decimal_mark says so";
    private @Nullable String american;
    private boolean searched;

    DecimalEvidence(Layout layout) {
        this.layout = layout;
        this.mark = layout.source().decimalMark().orElse(null);
    }

    /** The mark with which to read this text, or null if it matters and nothing settles it. */
    @Nullable
    DecimalMark markFor(String text, int row) {
        if (mark != null) {
            return mark;
        }
        if ((text.indexOf('.') < 0 && text.indexOf(',') < 0) || !Numbers.isNumber(text)) {
            return POINT;
        }
        DecimalMark shown = shownBy(text);
        if (shown != null) {
            settle(shown, witness(text, row));
        } else if (!searched) {
            searched = true;
            search();
        }
        if (mark == null && (american != null || isAmerican(text))) {
            settle(POINT, american != null ? american : witness(text, row));
        }
        return mark;
    }

    /** What is wrong with a number that can be read only with the other mark. */
    String conflict() {
        return "but the decimal mark here is a " + (mark == POINT ? "point" : "comma") + ", since " + reason;
    }

    /** Signs of US habits: $1,234 or (1,234) outside a semicolon file, or 1.234 between commas. */
    private boolean isAmerican(String text) {
        boolean sign = text.contains(",") && (text.contains("$") || text.startsWith("("));
        char delimiter = layout.grid().delimiter();
        return ((sign && delimiter != ';') || (text.contains(".") && delimiter == ',')) && Numbers.isNumber(text);
    }

    private boolean isAsked(int position) {
        return layout.positions().isEmpty() || layout.positions().containsValue(position);
    }

    /** Columns that were not asked for may hold codes such as 1,2, so they count only if they all agree. */
    private void search() {
        Map<DecimalMark, String> elsewhere = new EnumMap<>(DecimalMark.class);
        try (Grid.Lines lines = layout.body()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                for (int i = 0; i < Math.min(line.size(), layout.width()); i++) {
                    DecimalMark shown = line.isStoredNumber(i) ? null : shownBy(line.cell(i));
                    if (shown == null) {
                        if (american == null && !line.isStoredNumber(i) && isAsked(i) && isAmerican(line.cell(i))) {
                            american = witness(line.cell(i), line.number());
                        }
                        continue;
                    }
                    if (isAsked(i)) {
                        settle(shown, witness(line.cell(i), line.number()));
                        return;
                    }
                    if (!elsewhere.containsKey(shown)) {
                        elsewhere.put(shown, witness(line.cell(i), line.number()));
                    }
                }
            }
        }
        if (elsewhere.size() == 1
                && (elsewhere.containsKey(POINT) || layout.grid().delimiter() != ',')) {
            elsewhere.forEach(this::settle);
        }
    }

    static @Nullable DecimalMark shownBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return null;
        }
        boolean point = !Double.isNaN(Numbers.value(text, POINT));
        boolean comma = !Double.isNaN(Numbers.value(text, COMMA));
        return point == comma ? null : point ? POINT : COMMA;
    }

    private static String witness(String text, int row) {
        return "row " + row + " has " + Cells.quote(text);
    }

    private void settle(DecimalMark shown, String why) {
        mark = shown;
        reason = why;
    }
}
