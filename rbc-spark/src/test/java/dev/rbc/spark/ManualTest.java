package dev.rbc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java blocks of the manual's page on Spark. */
class ManualTest {
    private static final String IMPORTS = Stream.of(
                    "java.util",
                    "org.apache.spark.sql",
                    "dev.rbc.c3.capital",
                    "dev.rbc.c3.equity",
                    "dev.rbc.c3.mortality",
                    "dev.rbc.c3.policy",
                    "dev.rbc.diltc.model",
                    "dev.rbc.io.policy",
                    "dev.rbc.measures",
                    "dev.rbc.simulation",
                    "dev.rbc.spark")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    @Test
    void everyBlockRuns(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String> blocks = Pattern.compile("(?s)```java\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs/spark.md")))
                .results()
                .map(block -> "{" + block.group(1) + "}")
                .toList();
        assertThat(blocks).isNotEmpty();
        Path source = Files.writeString(
                folder.resolve("Page.java"),
                IMPORTS + "public class Page { public static void run(SparkSession spark) {" + String.join("\n", blocks)
                        + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Page").getMethod("run", SparkSession.class).invoke(null, LocalSpark.SESSION);
        }
    }
}
