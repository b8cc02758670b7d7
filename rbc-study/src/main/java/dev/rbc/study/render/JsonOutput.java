package dev.rbc.study.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Records;
import java.io.IOException;
import java.io.Writer;

/** Writes the result tree as JSON. Numbers read back to the same bits; one that is not finite is null. */
public final class JsonOutput {
    // Jackson's own writer of doubles gives the same shortest digits on every JDK.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private JsonOutput() {}

    /** Writes the item, indented, with a line end. */
    public static void write(Item item, Writer out) throws IOException {
        var indenter = new DefaultIndenter("  ", "\n");
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            item(item, json);
            json.writeRaw('\n');
        }
    }

    private static void item(Item item, JsonGenerator json) throws IOException {
        if (item instanceof Item.Quantity quantity) {
            number(quantity.value(), json);
        } else if (item instanceof Item.Whole whole) {
            json.writeNumber(whole.value());
        } else if (item instanceof Item.Estimated estimated) {
            item(estimated.parts(), json);
        } else if (item instanceof Item.Text text) {
            json.writeString(text.value());
        } else if (item instanceof Item.Flag flag) {
            json.writeBoolean(flag.value());
        } else if (item instanceof Item.Series series) {
            array(series.items(), json);
        } else if (item instanceof Records records) {
            array(records.rows(), json);
        } else if (item instanceof Fields fields) {
            json.writeStartObject();
            for (Field field : fields.fields()) {
                json.writeFieldName(field.key());
                item(field.item(), json);
            }
            json.writeEndObject();
        } else if (item instanceof DataTable table) {
            table(table, json);
        } else {
            json.writeNull();
        }
    }

    private static void array(Iterable<? extends Item> items, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Item item : items) {
            item(item, json);
        }
        json.writeEndArray();
    }

    private static void table(DataTable table, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (int row = 0; row < table.rows(); row++) {
            json.writeStartObject();
            for (DataTable.Column column : table.columns()) {
                json.writeFieldName(column.key());
                item(column.cell().apply(row), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void number(double value, JsonGenerator json) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}
