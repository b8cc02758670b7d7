package dev.rbc.spark.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rbc.cli.Main;
import dev.rbc.study.kinds.Kinds;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkJobTest {
    private static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();
    private static final Path POLICIES = EXAMPLES.resolve("c3-living-benefits.csv");

    @TempDir
    private Path folder;

    private record Ending(int status, String out, String err) {}

    @BeforeEach
    void setPartitions() {
        SPARK.conf().set("spark.rbc.partitions", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"di-ltc", "horbc-cell", "c3-living-benefits"})
    void aStudyGivesTheLocalJson(String name) throws IOException {
        String text = Files.readString(EXAMPLES.resolve(name + ".yaml"))
                .replaceFirst("(?m)^scenarios:.*", "scenarios: 1024")
                .replaceFirst("(?m)^months:.*", "months: 120");
        String study = Files.writeString(folder.resolve("study.yaml"), text).toString();
        Files.copy(POLICIES, folder.resolve(POLICIES.getFileName()));
        for (String table : List.of("medical-claims.csv", "medical-experience.csv")) {
            Files.copy(
                    EXAMPLES.resolve("data").resolve(table),
                    Files.createDirectories(folder.resolve("data")).resolve(table));
        }
        int before = SPARK.sparkContext().newRddId();
        assertThat(onSpark("run", study, "--format", "json")).isEqualTo(new Ending(0, locally(study), ""));
        assertThat(SPARK.sparkContext().newRddId()).as("RDDs made").isGreaterThan(before + 1);
    }

    @Test
    void policiesOnTheClusterGiveTheLocalCapitalAndWarnings() throws IOException {
        String parquet = folder.resolve("parquet").toString();
        SPARK.read().option("header", true).csv(POLICIES.toString()).write().parquet(parquet);
        JsonNode local = new ObjectMapper().readTree(locally(study("'" + POLICIES + "'")));
        assertThat(local.get("warnings").toString()).contains("Guarantees are still in force");
        double capital = local.at("/rbc").doubleValue();
        assertThat(capital).isNotZero();
        for (String policies :
                List.of("{parquet: '" + parquet + "'}", "{csv: '" + POLICIES + "', decimal_mark: point}")) {
            Ending ending = onSpark("run", study(policies), "--format", "json");
            assertThat(ending.err()).isEmpty();
            JsonNode spark = new ObjectMapper().readTree(ending.out());
            assertThat(spark.at("/rbc").doubleValue()).isCloseTo(capital, within(1e-12 * Math.abs(capital)));
            assertThat(spark.get("warnings")).isEqualTo(local.get("warnings"));
        }
    }

    @Test
    void aReportOfPoliciesOnTheClusterHasTheirCashFlowsAndShares() throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(onSpark("run", study("{csv: '" + POLICIES + "'}"), "--report", report.toString())
                        .err())
                .isEmpty();
        assertThat(Files.readString(report)).contains("Tail cash flows", "Policies with the most capital");
    }

    @Test
    void aSettingReachesTheReaderAndItsNoteTheResult() throws IOException {
        Ending ending = onSpark("run", study("{csv: '" + POLICIES + "', last_row: 5}"), "--format", "json");
        assertThat(new ObjectMapper().readTree(ending.out()).get("policies").intValue())
                .isEqualTo(4);
        Path extra = Files.writeString(
                folder.resolve("extra.csv"),
                Files.readString(POLICIES).replace("\n", ",agent\n").replace("\r", ""));
        assertThat(onSpark("run", study("{csv: '" + extra + "'}"), "--format", "json")
                        .out())
                .contains("columns are not used: [agent]");
    }

    @Test
    void parquetTakesAMappingAndSettingsAndSaysWhatItRead() throws IOException {
        String parquet = folder.resolve("parquet").toString();
        SPARK.read()
                .option("header", true)
                .csv(POLICIES.toString())
                .withColumnRenamed("premium", "PAID")
                .selectExpr("*", "3 as cnt", "array(1) as riders")
                .write()
                .parquet(parquet);
        String policies =
                "{parquet: '" + parquet + "', premium: PAID, ignore_columns: [cnt, riders], filter: {sex: F}}";
        Ending ending = onSpark("run", study(policies), "--format", "json");
        JsonNode local = new ObjectMapper().readTree(locally(study("{file: '" + POLICIES + "', filter: {sex: F}}")));
        double capital = local.at("/rbc").doubleValue();
        assertThat(ending.err()).isEmpty();
        JsonNode spark = new ObjectMapper().readTree(ending.out());
        assertThat(spark.at("/rbc").doubleValue()).isCloseTo(capital, within(1e-12 * Math.abs(capital)));
        assertThat(spark.findValue("tables").toString()).contains(parquet, "PAID", "riders", "by the filter");
        assertRefused("policies.sheet has no use for Parquet", "run", study("{parquet: /book, sheet: A}"));
    }

    @Test
    void badInputEndsWithStatusTwo() throws IOException {
        assertRefused("policies.csv must be an absolute path", "run", study("{csv: book.csv}"));
        assertRefused("policies.decimal_mark must be", "run", study("{csv: /book.csv, decimal_mark: dash}"));
        assertRefused("csv", "run", study("{parquet: /book, csv: /book.csv}"));
        assertRefused("must be a file for a trace", "trace", study("{parquet: /book}"), "--scenario", "1");
        Path bad = Files.writeString(
                folder.resolve("bad.csv"), Files.readString(POLICIES).replaceFirst(",F,", ",X,"));
        assertRefused("bad.csv, row ", "run", study("{csv: '" + bad + "'}"));
        SPARK.conf().set("spark.rbc.partitions", "0");
        assertRefused("spark.rbc.partitions must be", "run", study("{parquet: /book}"));
    }

    private static void assertRefused(String message, String... arguments) {
        Ending ending = onSpark(arguments);
        assertThat(ending.err()).contains(message);
        assertThat(ending.status()).isEqualTo(2);
        assertThat(ending.out()).isEmpty();
    }

    private String study(String policies) throws IOException {
        String text = Files.readString(EXAMPLES.resolve("c3-living-benefits.yaml"))
                .replaceFirst("(?m)^policies:.*", Matcher.quoteReplacement("policies: " + policies))
                .replaceFirst("(?m)^scenarios:.*", "scenarios: 100")
                .replaceFirst("(?m)^months:.*", "months: 60")
                .replaceAll("expense_per_policy:.*", "expense_per_policy: 3000");
        return Files.writeString(folder.resolve("study.yaml"), text).toString();
    }

    private static Ending onSpark(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = SparkJob.run(() -> SPARK, new PrintWriter(out), new PrintWriter(err), arguments);
        return new Ending(status, out.toString(), err.toString());
    }

    private static String locally(String study) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Main.run(Kinds.standard(), new PrintWriter(out), new PrintWriter(err), "run", study, "--format", "json");
        assertThat(err.toString()).isEmpty();
        return out.toString();
    }
}
