package dev.rbc.spark;

import static dev.rbc.spark.Annuities.FILE;
import static dev.rbc.spark.LocalSpark.SESSION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.mortality.AgeBasis;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.io.policy.PolicyLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parquet files as programs other than Spark write them. */
class ParquetTest {
    private static final String ZONE = "spark.sql.session.timeZone";
    private static final String AGES = "required int32 age; required int32 duration_months;";
    private static final long NANOS_PER_DAY = 86_400_000_000_000L;
    private static final SparkBookReader DATED = SparkBookReader.of(
            SESSION,
            FILE.withLayout(PolicyLayout.builder()
                    .valuationDate(LocalDate.of(2026, 12, 31))
                    .ageBasis(AgeBasis.LAST_BIRTHDAY)
                    .build()));

    @TempDir
    private Path folder;

    @AfterEach
    void restoreZone() {
        SESSION.conf().unset(ZONE);
    }

    @Test
    void takesAFilesSpellingsAndIsNotHarmedByUnusedColumnsOfAnyType() throws IOException {
        write(
                "a",
                AGES + "optional int64 issue_date (TIMESTAMP(NANOS,false)); optional int64 clock (TIME(NANOS,true));"
                        + " optional fixed_len_byte_array(12) wait (INTERVAL); repeated int32 riders;"
                        + " required int32 agent;",
                row -> withAges(row).append("issue_date", 0L).append("agent", 7));
        write(
                "b",
                AGES + "required binary agent (STRING);",
                row -> withAges(row).append("agent", "X"));
        try (SparkBook book = Annuities.READER.readParquet(folder.toString())) {
            assertThat(book.count(policy -> policy.sex() == Sex.FEMALE && policy.premium() == 1234.5))
                    .isEqualTo(2);
            assertThat(book.tables())
                    .singleElement()
                    .asString()
                    .startsWith(folder + ": read 2 rows, with 'id', 'product', 'sex',")
                    .endsWith("not used: 'issue_date', 'clock', 'wait', 'riders', 'agent'");
        }
    }

    /** A day's slip would make her 67, or the policy 42 months old. */
    @Test
    void aDateKeptAsATimeKeepsItsDayInAnyZone() throws IOException {
        SESSION.conf().set(ZONE, "America/New_York");
        long born = LocalDate.of(1960, 1, 1).toEpochDay() * NANOS_PER_DAY;
        long issued = LocalDate.of(2023, 7, 1).toEpochDay() * NANOS_PER_DAY;
        write(
                "a",
                "required int64 birth_date (TIMESTAMP(NANOS,false)); required int64 issue_date (TIMESTAMP(NANOS,true));",
                row -> row.append("birth_date", born).append("issue_date", issued));
        var typed = SESSION.range(1)
                .selectExpr(
                        "id",
                        "'rollup' product",
                        "'F' sex",
                        "date '1960-01-01' birth_date",
                        "timestamp '2023-07-01 00:00:00' issue_date",
                        "10 premium",
                        "5 av_equity",
                        "10 gmdb_base",
                        "0 `a.b`");
        try (SparkBook files = DATED.readParquet(folder.toString());
                SparkBook rows = DATED.read(typed)) {
            SparkBook.Condition right = policy -> policy.age() == 66 && policy.durationMonths() == 41;
            assertThat(files.count(right) + rows.count(right)).isEqualTo(2);
        }
        assertThat(SESSION.conf().get("spark.sql.legacy.parquet.nanosAsLong")).isEqualTo("false");
    }

    @Test
    void aNeededColumnThatCannotBeReadIsNamed() throws IOException {
        write(
                "a",
                AGES + "repeated int32 count; required int32 fee;",
                row -> withAges(row).append("fee", 0));
        write("b", AGES + "required double fee;", row -> withAges(row).append("fee", 0.01));
        assertThatThrownBy(() -> Annuities.READER.readParquet(folder.toString()))
                .hasMessageContainingAll(
                        "a.parquet, column 'count' is stored as a list or group",
                        "b.parquet, column 'fee' is stored as DOUBLE, but as INT32 in ");
    }

    @Test
    void aLookAlikeIsRefusedUntilItIsIgnored() throws IOException {
        write("a", AGES + "required int32 cnt;", row -> withAges(row).append("cnt", 250));
        assertThatThrownBy(() -> Annuities.READER.readParquet(folder.toString()))
                .hasMessageContaining("cnt is '250' and is not used, but looks like count");
        try (SparkBook book =
                Annuities.READER.withSetting("ignore_columns", "cnt").readParquet(folder.toString())) {
            assertThat(book.notes()).isEmpty();
        }
    }

    private static Group withAges(Group row) {
        return row.append("age", 67).append("duration_months", 42);
    }

    private void write(String id, String more, Consumer<Group> filling) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType("message policies { required binary id (STRING);"
                + " required binary product (STRING); required binary sex (STRING); required binary premium (STRING);"
                + " required double av_equity; required double gmdb_base; required binary gmab_base (STRING);"
                + more + "}");
        Group row = new SimpleGroup(schema)
                .append("id", id)
                .append("product", "rollup")
                .append("sex", "woman")
                .append("premium", "$1,234.50")
                .append("av_equity", 900.0)
                .append("gmdb_base", 1000.0)
                .append("gmab_base", "NA");
        filling.accept(row);
        try (var writer = ExampleParquetWriter.builder(new LocalOutputFile(folder.resolve(id + ".parquet")))
                .withType(schema)
                .build()) {
            writer.write(row);
        }
    }
}
