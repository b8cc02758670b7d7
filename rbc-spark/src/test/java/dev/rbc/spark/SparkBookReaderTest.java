package dev.rbc.spark;

import static dev.rbc.spark.Annuities.BOOK;
import static dev.rbc.spark.Annuities.FILE;
import static dev.rbc.spark.Annuities.MODEL;
import static dev.rbc.spark.Annuities.READER;
import static dev.rbc.spark.Annuities.ROLLUP;
import static dev.rbc.spark.Annuities.assertClose;
import static dev.rbc.spark.Annuities.figures;
import static dev.rbc.spark.LocalSpark.SESSION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkBookReaderTest {
    private static final String HEADER = "id,product,sex,age,duration_months,premium,fund,av,gmdb base\n";
    private static final String COLUMNS =
            "`Policy No` string, plan string, gender string, age int, duration_months long,"
                    + " premium decimal(12,2), fund string, AV double, `GMDB base` string";

    private static final String IGNORE = "; once they are checked, list them in ignore_columns";

    @TempDir
    private Path folder;

    @Test
    void aDatasetParquetAndCsvInAnyOrderGiveTheSameBits() throws IOException {
        Path csv = folder.resolve("book.csv");
        FILE.write(csv, BOOK.policies());
        List<String> lines = Files.readAllLines(csv);
        List<Row> rows = new ArrayList<>();
        lines.stream().skip(1).forEach(line -> rows.add(0, RowFactory.create((Object[]) line.split(",", -1))));
        Dataset<Row> reversed =
                dataset(lines.get(0).replace(",", " string,").replace("\uFEFF", "") + " string", 5, rows);
        String parquet = folder.resolve("parquet").toString();
        reversed.write().partitionBy("product").parquet(parquet);

        SparkBookReader reader = READER.withPoliciesPerPart(25);
        try (SparkBook fromCsv = reader.readCsv(csv.toString());
                SparkBook fromRows = reader.read(reversed);
                SparkBook fromParquet = reader.readParquet(parquet)) {
            SparkC3Model model = SparkC3Model.of(MODEL);
            C3Result result = model.simulate(fromCsv);
            assertClose(result, MODEL.simulate(BOOK));
            assertThat(figures(model.simulate(fromRows))).containsExactly(figures(result));
            assertThat(figures(model.simulate(fromParquet))).containsExactly(figures(result));
            assertThat(fromParquet).hasToString("SparkBook[60 policies in 3 parts]");
            assertThat(fromParquet.notes()).isEmpty();
        }
    }

    @Test
    void readsTypedCellsUnderOtherSpellingsAndNotesUnusedColumns() {
        Row row = RowFactory.create(
                "A1".getBytes(StandardCharsets.UTF_8),
                "ROLLUP",
                "female",
                67,
                42L,
                new BigDecimal("1000.50"),
                "equity",
                715.25,
                "1,186.5",
                250);
        Policy expected = Policy.builder()
                .id("A1")
                .product(ROLLUP)
                .sex(Sex.FEMALE)
                .age(67)
                .durationMonths(42)
                .premium(1000.5)
                .accountValue("equity", 715.25)
                .base(Benefit.DEATH, 1186.5)
                .build();
        try (SparkBook book =
                READER.read(dataset(COLUMNS.replaceFirst("string", "binary") + ", agent int", 2, List.of(row)))) {
            assertThat(book.count(expected::equals)).isEqualTo(1);
            assertThat(book.count(policy -> policy.age() > 67)).isZero();
            assertThat(book.notes()).containsExactly("the Dataset: these columns are not used: [agent]" + IGNORE);
        }
    }

    @Test
    void aBlankIsNeverZeroAndFaultsOfAllPartitionsComeTogether() {
        Dataset<Row> rows =
                dataset(COLUMNS, 2, List.of(row("A1", 5.0), row("A2", null), row("A3", Double.NaN), row("A4", 5.0)));
        assertThat(faults(() -> READER.read(rows)))
                .containsExactly(
                        "the Dataset, partition 0, row 2 [A2, rollup, F, 67, 42, 10.00, equity, null, 10]:"
                                + " AV must be a number, but was blank",
                        "the Dataset, partition 1, row 1 [A3, rollup, F, 67, 42, 10.00, equity, NaN, 10]:"
                                + " AV must be a number, but was 'NaN'");
    }

    @Test
    void reportsTwentyFaultsAtMost() {
        List<Row> rows =
                IntStream.range(0, 50).mapToObj(i -> row("A" + i, -1.0)).toList();
        assertThat(faults(() -> READER.read(dataset(COLUMNS, 2, rows)))).hasSize(20);
    }

    @Test
    void refusesAnIdRepeatedAcrossPartitionsAndKeepsNothing() {
        Dataset<Row> rows = dataset(COLUMNS, 3, List.of(row("A1", 5.0), row("A2", 5.0), row(" A1", 6.0)));
        assertThat(faults(() -> READER.withPoliciesPerPart(1).read(rows)))
                .containsExactly("the Dataset, partition 2, row 1, column 'id' must be different from the id in"
                        + " the Dataset, partition 0, row 1, but was 'A1'");
        assertThat(SESSION.sparkContext().getPersistentRDDs().size()).isZero();
    }

    @Test
    void refusesAMissingColumnOrNoRows() {
        assertThat(faults(() -> READER.read(dataset(COLUMNS.replace("age int", "years int"), 1, List.of()))))
                .containsExactly(
                        "the Dataset: the table needs the column age or birth_date or issue_age; if it has another header, set age to that");
        assertThat(faults(() -> READER.read(dataset(COLUMNS, 1, List.of()))))
                .containsExactly("the Dataset has no rows of data");
    }

    @Test
    void aColumnThatOnlySomeParquetFilesHaveIsBlankInTheOthers() {
        String path = folder.resolve("parquet").toString();
        dataset(COLUMNS, 1, List.of(row("A1", 5.0))).write().parquet(path);
        dataset(COLUMNS, 1, List.of(row("A2", 5.0)))
                .selectExpr("*", "3 as count")
                .write()
                .mode("append")
                .parquet(path);
        assertThat(faults(() -> READER.readParquet(path)))
                .singleElement()
                .asString()
                .contains(".parquet, row 1 [A1, ")
                .endsWith("count must be a number, but was blank");
    }

    @Test
    void aCsvFileHasTheLocalReadersFaults() throws IOException {
        Path path = Files.writeString(
                folder.resolve("in force.csv"),
                "In force at year-end\n" + HEADER + line("A1") + line("A1")
                        + line("A2").replace(",10,", ",,") + line("A3").replace(",5,", ",5,000,") + line("Total"));
        List<String> local = faults(() -> FILE.read(TableSource.of(path)));
        assertThat(local).hasSize(4);
        assertThat(faults(() -> READER.readCsv(path.toString())))
                .isEqualTo(local.stream().map(fault -> "file:" + fault).toList());
    }

    @Test
    void readsEveryFileOfAFolderByItsOwnHeader() throws IOException {
        Files.writeString(folder.resolve("_SUCCESS"), "");
        Files.writeString(folder.resolve("a.csv"), HEADER + line("A1"));
        Path nested = Files.createDirectory(folder.resolve("more")).resolve("b.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(nested))) {
            out.write(("agent," + HEADER + "X," + line("B1")).getBytes(StandardCharsets.UTF_8));
        }
        for (String path : List.of(folder.toString(), folder + "/*")) {
            try (SparkBook book = READER.readCsv(path)) {
                assertThat(book.policies()).isEqualTo(2);
                assertThat(book.notes())
                        .containsExactly("file:" + nested + ": these columns are not used: [agent]" + IGNORE);
            }
        }
        Files.writeString(folder.resolve("c.csv"), HEADER + line("A1"));
        assertThat(faults(() -> READER.readCsv(folder.toString())))
                .containsExactly("file:" + folder + "/c.csv, column 'id' must be different from the id in file:"
                        + folder + "/a.csv, but was 'A1'");
    }

    @Test
    void appliesCsvSettings() throws IOException {
        Path path = Files.writeString(
                folder.resolve("a.csv"),
                (HEADER + line("A1") + line("Total")).replace(',', ';').replace(";5;", ";5,125;"));
        SparkBookReader reader = READER.withCsvSetting("decimal_mark", "comma").withCsvSetting("total_rows", "skip");
        SparkBook book = reader.readCsv(path.toString());
        assertThat(book.count(policy -> policy.accountValue() == 5.125)).isEqualTo(1);
        book.close();
        assertThatThrownBy(() -> SparkC3Model.of(MODEL).simulate(book)).hasMessage("the book is closed");
    }

    @Test
    void losesNothingBetweenBatches() throws IOException {
        int count = Batch.MOST_POLICIES + 1;
        Path path = Files.writeString(
                folder.resolve("a.csv"),
                IntStream.range(0, count).mapToObj(i -> line("A" + i)).collect(Collectors.joining("", HEADER, "")));
        Dataset<Row> rows = SESSION.range(0, count, 1, 1)
                .selectExpr(
                        "id",
                        "'rollup' product",
                        "'F' sex",
                        "67 age",
                        "42 duration_months",
                        "10 premium",
                        "5 av_equity",
                        "10 gmdb_base");
        try (SparkBook fromCsv = READER.readCsv(path.toString());
                SparkBook fromRows = READER.read(rows)) {
            assertThat(List.of(fromCsv.policies(), fromRows.policies())).containsOnly((long) count);
        }
    }

    @Test
    void refusesBadPathsAndSettings() throws IOException {
        String missing = folder.resolve("missing").toString();
        String text = Files.writeString(folder.resolve("a.csv"), HEADER).toString();
        assertThat(faults(() -> READER.readCsv(missing))).containsExactly(missing + " names no file");
        for (String path : List.of(missing, text)) {
            assertThat(faults(() -> READER.readParquet(path)).get(0)).startsWith(path + " cannot be read as Parquet: ");
        }
        assertThat(faults(() -> READER.withCsvSetting("decimal_mark", "dash")).get(0))
                .startsWith("decimal_mark");
        assertThat(faults(() -> READER.withPoliciesPerPart(0)).get(0)).startsWith("policiesPerPart");
    }

    private static String line(String id) {
        return id + ",rollup,F,67,42,10,equity,5,10\n";
    }

    private static Row row(String id, Double accountValue) {
        return RowFactory.create(id, "rollup", "F", 67, 42L, BigDecimal.TEN, "equity", accountValue, "10");
    }

    private static Dataset<Row> dataset(String columns, int partitions, List<Row> rows) {
        return SESSION.createDataFrame(
                JavaSparkContext.fromSparkContext(SESSION.sparkContext()).parallelize(rows, partitions),
                StructType.fromDDL(columns));
    }

    private static List<String> faults(Runnable reading) {
        Throwable thrown = catchThrowable(reading::run);
        assertThat(thrown).isInstanceOf(InvalidInputException.class);
        return ((InvalidInputException) thrown)
                .faults().stream().map(Fault::toString).toList();
    }
}
