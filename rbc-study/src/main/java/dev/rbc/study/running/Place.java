package dev.rbc.study.running;

import com.google.common.base.Splitter;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Records;
import java.util.List;
import java.util.Optional;

/** What a JSON path leads to in a result. */
record Place(String path, Item item) {
    static Place of(Item tree, String path) {
        var place = new Place(path, tree);
        for (String step : steps(path)) {
            place = new Place(path, place.child(step));
        }
        return place;
    }

    double figure() {
        if (item instanceof Item.Quantity quantity && Double.isFinite(quantity.value())) {
            return quantity.value();
        } else if (item instanceof Item.Estimated estimated) {
            return new Place(path, estimated.parts().fields().get(0).item()).figure();
        } else if (item instanceof Item.Whole whole) {
            return (double) whole.value();
        }
        throw refusal("is not a number");
    }

    Estimate estimate() {
        if (item instanceof Item.Estimated estimated) {
            return estimated.estimate();
        }
        throw refusal("is not a simulated figure");
    }

    String text() {
        if (item instanceof Item.Text text) {
            return text.value();
        } else if (item instanceof Item.Flag flag) {
            return Boolean.toString(flag.value());
        }
        throw refusal("is not text");
    }

    int size() {
        return entries().orElseThrow(() -> refusal("is not a list")).size();
    }

    private static List<String> steps(String path) {
        if (path.startsWith("/")) {
            return Splitter.on('/')
                    .splitToStream(path.substring(1))
                    .map(step -> step.replace("~1", "/").replace("~0", "~"))
                    .toList();
        }
        return Splitter.on('.').splitToList(path.replaceFirst("^\\$\\.", "").replaceAll("\\[(\\d+)]", ".$1"));
    }

    private Item child(String step) {
        Optional<Item> child = step.matches("\\d{1,9}") && entries().isPresent()
                ? entries()
                        .filter(list -> Integer.parseInt(step) < list.size())
                        .map(list -> list.get(Integer.parseInt(step)))
                : fields().stream()
                        .filter(field -> field.key().equals(step))
                        .map(Field::item)
                        .findFirst();
        return child.orElseThrow(() -> refusal("has no '" + step + "'"));
    }

    private List<Field> fields() {
        Item record = item instanceof Item.Estimated estimated ? estimated.parts() : item;
        return record instanceof Fields fields ? fields.fields() : List.of();
    }

    private Optional<List<? extends Item>> entries() {
        if (item instanceof Records records) {
            return Optional.of(records.rows());
        } else if (item instanceof DataTable table) {
            return Optional.of(table.records());
        }
        return item instanceof Item.Series series ? Optional.of(series.items()) : Optional.empty();
    }

    private InvalidInputException refusal(String problem) {
        return new InvalidInputException("path", "'" + path + "' " + problem + ": the result there is " + described());
    }

    private String described() {
        if (!fields().isEmpty()) {
            return "a record of "
                    + String.join(", ", fields().stream().map(Field::key).toList());
        } else if (entries().isPresent()) {
            return "a list of " + size() + ", counted from 0";
        } else if (item instanceof Item.Text || item instanceof Item.Flag) {
            return "'" + text() + "'";
        }
        boolean number = item instanceof Item.Whole
                || (item instanceof Item.Quantity quantity && Double.isFinite(quantity.value()));
        return number ? "an exact number" : "null";
    }
}
