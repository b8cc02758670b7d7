package dev.rbc.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * A column of a Parquet file.
 *
 * @param stored its Parquet type, for a message
 * @param type the type as which Spark can read it; null if there is none
 */
record ParquetColumn(String name, String stored, @Nullable DataType type, Nanos nanos) implements Serializable {
    private static final long NANOS_PER_MICRO = 1000;

    /** Whether the column is of times in nanoseconds, as pandas writes dates. Spark reads those only as integers. */
    enum Nanos {
        NO,
        LOCAL,
        UTC
    }

    static ParquetColumn of(Type field) {
        String name = field.getName();
        if (!field.isPrimitive() || field.isRepetition(Type.Repetition.REPEATED)) {
            return new ParquetColumn(name, "a list or group", null, Nanos.NO);
        }
        var meaning = field.getLogicalTypeAnnotation();
        String stored = field.asPrimitiveType().getPrimitiveTypeName() + (meaning == null ? "" : " " + meaning);
        if (meaning instanceof TimestampLogicalTypeAnnotation time && time.getUnit() == TimeUnit.NANOS) {
            return new ParquetColumn(
                    name, stored, DataTypes.LongType, time.isAdjustedToUTC() ? Nanos.UTC : Nanos.LOCAL);
        }
        return new ParquetColumn(name, stored, sparkType(field), Nanos.NO);
    }

    private static @Nullable DataType sparkType(Type field) {
        try {
            return new ParquetToSparkSchemaConverter(SQLConf.get())
                    .convert(new MessageType("file", List.of(field)))
                    .fields()[0]
                    .dataType();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            if (e instanceof AnalysisException) {
                return null;
            }
            throw new IllegalStateException(e);
        }
    }

    /** The column as which both this and another file's can be read, or null if there is none. */
    @Nullable
    ParquetColumn with(ParquetColumn other) {
        if (type instanceof DecimalType one && other.type instanceof DecimalType two && one.scale() == two.scale()) {
            return one.precision() >= two.precision() ? this : other;
        }
        return type != null && type.equals(other.type) && nanos == other.nanos ? this : null;
    }

    /** The values, with nanoseconds as times. */
    Column values(Column read) {
        if (nanos == Nanos.NO) {
            return read;
        }
        Column whole = read.minus(functions.pmod(read, functions.lit(NANOS_PER_MICRO)));
        Column time = functions.timestamp_micros(functions.call_function("div", whole, functions.lit(NANOS_PER_MICRO)));
        return nanos == Nanos.UTC ? time : RowSource.dayInUtc(time);
    }
}
