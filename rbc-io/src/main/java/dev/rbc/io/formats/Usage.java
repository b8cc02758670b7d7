package dev.rbc.io.formats;

import dev.rbc.io.table.TableReading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows and columns that a pass used, from which its {@link TableReading} is made. */
final class Usage {
    private static final int LISTED_SHEETS = 10;

    private final Layout layout;
    private final @Nullable Column[] usedAs;
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();
    private final BitSet rowsLeftOut = new BitSet();
    private int firstRow;
    private int lastRow;
    private int rows;
    private int hidden;

    Usage(Layout layout) {
        this.layout = layout;
        this.usedAs = new Column[layout.width()];
    }

    void use(int position, Column column) {
        if (usedAs[position] == null) {
            usedAs[position] = column;
        }
    }

    boolean isUsed(int position) {
        return position < usedAs.length && usedAs[position] != null;
    }

    void leaveOut(Line line, String reason) {
        if (!isLeftOut(line)) {
            rowsLeftOut.set(line.number());
            leaveOut(1, reason);
        }
    }

    boolean isLeftOut(Line line) {
        return rowsLeftOut.get(line.number());
    }

    void leaveOut(int count, String reason) {
        leftOut.merge(reason, count, Integer::sum);
    }

    /** Counts a row that the caller has seen, and says whether the caller used it. */
    boolean count(Line line) {
        if (isLeftOut(line)) {
            return false;
        }
        firstRow = rows++ == 0 ? line.number() : firstRow;
        lastRow = line.number();
        hidden += line.isHidden() ? 1 : 0;
        return true;
    }

    TableReading reading(List<Integer> unnamed, List<String> given) {
        List<String> remarks = new ArrayList<>();
        List<Line> header = layout.heading().lines();
        if (header.size() > 1) {
            remarks.add("the header is rows " + header.get(0).number() + " to "
                    + layout.heading().bottom().number());
        }
        leftOut.forEach((reason, count) ->
                remarks.add("left out " + InputLimits.count(count) + (count == 1 ? " row " : " rows ") + reason));
        List<String> ignored = layout.source().ignoredRows().stream()
                .filter(row -> row >= layout.firstRow())
                .map(String::valueOf)
                .toList();
        if (!ignored.isEmpty()) {
            remarks.add((ignored.size() == 1 ? "ignored row " : "ignored rows ") + String.join(", ", ignored));
        }
        if (hidden > 0) {
            remarks.add(InputLimits.count(hidden) + " of the rows read " + (hidden == 1 ? "is" : "are") + " hidden");
        }
        remarks.addAll(given);
        List<String> sheets =
                layout.grid() instanceof SheetGrid sheet ? sheet.workbook().sheetsBeside(sheet.part()) : List.of();
        if (!sheets.isEmpty()) {
            remarks.add("other sheets: " + String.join(", ", sheets.subList(0, Math.min(sheets.size(), LISTED_SHEETS)))
                    + (sheets.size() > LISTED_SHEETS ? ", ..." : ""));
        }
        List<String> unused = IntStream.concat(
                        layout.heading().named(), unnamed.stream().mapToInt(Integer::intValue))
                .filter(position -> meaning(position) == null)
                .sorted()
                .mapToObj(this::header)
                .toList();
        return new TableReading(
                layout.source().path().normalize().toString(),
                layout.source().sheet().orElse(""),
                firstRow,
                lastRow,
                rows,
                used(),
                unused,
                remarks);
    }

    private Map<String, String> used() {
        Map<String, String> used = new LinkedHashMap<>();
        int first = 0;
        while (first < usedAs.length) {
            String meaning = meaning(first);
            int last = first;
            while (meaning != null && meaning.equals(meaning(last + 1))) {
                last++;
            }
            if (meaning != null && last - first >= 2) {
                used.put(
                        layout.heading().name(first).isEmpty()
                                ? "columns " + (first + 1) + " to " + (last + 1)
                                : header(first) + " to " + header(last),
                        meaning);
                first = last;
            } else if (meaning != null) {
                used.put(used.containsKey(header(first)) ? "column " + (first + 1) : header(first), meaning);
            }
            first++;
        }
        return used;
    }

    private @Nullable String meaning(int position) {
        Column column = position < usedAs.length ? usedAs[position] : null;
        if (column == null) {
            return layout.selection().filtersOn(position) ? "filter" : null;
        }
        return SettingText.oneLine(layout.meaning(column));
    }

    private String header(int position) {
        return SettingText.oneLine(layout.heading().nameOrPlace(position)).replaceAll("\\p{Cc}", " ");
    }
}
