package dev.rbc.study.render;

import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Flattens the result tree into tables. A record nested in a row widens the row; a list nested in rows becomes one
 * further table, whose leading columns name the parent rows.
 */
public final class Tables {
    private record Row(List<Field> parents, Fields own) {}

    private final Predicate<Field> wanted;
    private final List<Table> tables = new ArrayList<>();

    private Tables(Predicate<Field> wanted) {
        this.wanted = wanted;
    }

    /** The tables that people read: all but the detail. */
    public static List<Table> summary(Fields fields) {
        return new Tables(field -> !field.detail()).of(fields);
    }

    /** Every table. */
    public static List<Table> all(Fields fields) {
        return new Tables(field -> true).of(fields);
    }

    private List<Table> of(Fields fields) {
        record("", "", fields);
        return tables;
    }

    private void record(String path, String caption, Fields record) {
        List<Field> fields = record.fields().stream().filter(wanted).toList();
        List<List<Item>> pairs = fields.stream()
                .filter(field -> isCell(field.item()))
                .map(field -> List.of(new Item.Text(field.label()), field.item()))
                .toList();
        if (!pairs.isEmpty()) {
            tables.add(new Table(path, caption, List.of(), 0, pairs));
        }
        for (int at = 0; at < fields.size(); at++) {
            Field field = fields.get(at);
            String key = join(path, field.key());
            String label = caption.isEmpty() ? field.label() : caption + ": " + lower(field.label());
            List<Field> alike = fields.subList(at, fields.size()).stream()
                    .takeWhile(next -> alike(field, next))
                    .toList();
            if (alike.size() > 1) {
                sideBySide(key, caption, alike);
                at += alike.size() - 1;
            } else if (field.item() instanceof Fields nested) {
                record(key, label, nested);
            } else if (!isCell(field.item())) {
                list(key, label, rows(List.of(), field.item()));
            }
        }
    }

    /** Neighbouring records with the same keys, such as large and small, read best as rows of one table. */
    private void sideBySide(String key, String caption, List<Field> alike) {
        list(
                key,
                caption,
                alike.stream()
                        .map(field ->
                                new Row(List.of(new Field("name", "", new Item.Text(field.label()), false)), (Fields)
                                        field.item()))
                        .toList());
    }

    private void list(String key, String caption, List<Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        List<Table.Column> columns = new ArrayList<>();
        List<Map<String, Item>> cells = new ArrayList<>();
        Map<Table.Column, List<Row>> children = new LinkedHashMap<>();
        for (Row row : rows) {
            List<Field> flat = new ArrayList<>(row.parents());
            List<Field> lists = new ArrayList<>();
            widen("", "", row.own(), flat, lists);
            cells.add(place(flat, columns));
            List<Field> parents = new ArrayList<>(row.parents());
            if (flat.size() > parents.size()) {
                Field name = flat.get(parents.size());
                String label = name.key().equals("name") ? "" : name.label();
                parents.add(new Field(join(key, name.key()), label, name.item(), false));
            }
            for (Field list : lists) {
                children.computeIfAbsent(new Table.Column(list.key(), list.label()), column -> new ArrayList<>())
                        .addAll(rows(parents, list.item()));
            }
        }
        int context = rows.get(0).parents().size();
        // A table that would only name its rows says nothing that its children do not.
        if (columns.size() > context + 1 || (!columns.isEmpty() && children.isEmpty())) {
            tables.add(new Table(
                    key,
                    caption,
                    columns,
                    context,
                    cells.stream()
                            .map(row -> columns.stream()
                                    .map(column -> row.getOrDefault(column.key(), new Item.Absent()))
                                    .toList())
                            .toList()));
        }
        children.forEach((child, childRows) -> list(join(key, child.key()), child.label(), childRows));
    }

    /** Gives each field a column, a new one going after the field before it. */
    private static Map<String, Item> place(List<Field> flat, List<Table.Column> columns) {
        Map<String, Item> byKey = new LinkedHashMap<>();
        int next = 0;
        for (Field field : flat) {
            int at = IntStream.range(0, columns.size())
                    .filter(i -> columns.get(i).key().equals(field.key()))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                at = next;
                columns.add(at, new Table.Column(field.key(), field.label()));
            }
            next = at + 1;
            byKey.put(field.key(), field.item());
        }
        return byKey;
    }

    private void widen(String path, String prefix, Fields record, List<Field> flat, List<Field> lists) {
        for (Field field : record.fields().stream().filter(wanted).toList()) {
            String key = join(path, field.key());
            String label = prefix.isEmpty() ? field.label() : prefix + " " + lower(field.label());
            if (field.item() instanceof Fields nested) {
                widen(key, label, nested, flat, lists);
            } else {
                (isCell(field.item()) ? flat : lists).add(new Field(key, label, field.item(), false));
            }
        }
    }

    private static List<Row> rows(List<Field> parents, Item list) {
        List<Fields> records = new ArrayList<>();
        if (list instanceof Records own) {
            records.addAll(own.rows());
        } else if (list instanceof DataTable table) {
            records.addAll(table.records());
        } else if (list instanceof Item.Series matrix) {
            for (Item row : matrix.items()) {
                var record = new Fields().number("row", records.size() + 1, Unit.INDEX);
                List<Item> cells = row instanceof Item.Series series ? series.items() : List.of(row);
                cells.forEach(
                        cell -> record.add(Integer.toString(record.fields().size()), cell));
                records.add(record);
            }
        }
        return records.stream().map(record -> new Row(parents, record)).toList();
    }

    private static boolean alike(Field first, Field second) {
        return first.item() instanceof Fields one
                && second.item() instanceof Fields other
                && one.fields().stream()
                        .map(Field::key)
                        .toList()
                        .equals(other.fields().stream().map(Field::key).toList());
    }

    private static boolean isCell(Item item) {
        if (item instanceof Item.Series series) {
            return series.items().stream().noneMatch(Item.Series.class::isInstance);
        }
        return !(item instanceof Fields || item instanceof Records || item instanceof DataTable);
    }

    private static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private static String lower(String label) {
        boolean word = label.length() > 1 && Character.isLowerCase(label.charAt(1));
        return word ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1) : label;
    }
}
