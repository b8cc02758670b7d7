package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a small checkout, with scripts standing in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my checkout/.mvn")).getParent();
        Files.writeString(checkout.resolve("pom.xml"), "");
        for (String module : List.of("core", "di-ltc", "horbc", "c3", "io", "study", "cli")) {
            source = Files.createDirectories(checkout.resolve("rbc-" + module + "/src/main"))
                    .resolve("A.java");
            Files.writeString(source, "class A {}");
            Files.writeString(checkout.resolve("rbc-" + module + "/pom.xml"), "");
        }
        Files.createFile(
                Files.createDirectories(checkout.resolve("examples/data")).resolve("ltc-2003-results.csv"));
        Files.createFile(checkout.resolve("examples/c3-policies.csv"));
        script(checkout.resolve("rbc"), Files.readString(Rbc.ROOT.resolve("rbc")));
        Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/rbc"));
        script(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo noise
                echo >> "$JAVA_HOME/builds"
                if grep broken rbc-cli/src/main/*; then exit 1; fi
                mkdir rbc-cli/target && echo jar > rbc-cli/target/rbc.jar
                """);
        script(folder.resolve("bin/java"), """
                #!/bin/sh
                while [ "$1" != -jar ]; do shift; done
                printf '%s|' "$(cat "$2")" "$3" "$4" "$(basename "$PWD")"
                exit 2
                """);
    }

    @Test
    void buildsOnFirstUseAndAfterAChange() throws Exception {
        Rbc first = finish(start());
        assertThat(first.out()).isEqualTo("jar|run|my *.yaml|bin|");
        assertThat(first.status()).isEqualTo(2);
        assertThat(first.err()).startsWith("rbc: building").hasLineCount(1);
        assertThat(finish(start()).err()).isEmpty();

        Files.setLastModifiedTime(Files.writeString(source, "class B {}"), FileTime.fromMillis(0));
        assertThat(finish(start()).err()).startsWith("rbc: building");
        Files.delete(source);
        assertThat(finish(start()).err()).startsWith("rbc: building");
    }

    @Test
    void aFailedBuildNeverRunsTheOldJar() throws Exception {
        finish(start());
        Files.writeString(source, "broken");
        Rbc failed = finish(start());
        assertThat(failed.status()).isOne();
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("broken", "the build failed");
    }

    @Test
    void twoFirstUsesShareOneBuild() throws Exception {
        for (Process process : List.of(start(), start())) {
            assertThat(finish(process).out()).startsWith("jar|");
        }
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    }

    private Process start() throws IOException {
        var builder = new ProcessBuilder(folder.resolve("bin/link").toString(), "run", "my *.yaml");
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.directory(folder.resolve("bin").toFile()).start();
    }

    private static Rbc finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Rbc(process.waitFor(), out, err);
    }

    private static void script(Path path, String text) throws IOException {
        assertThat(Files.writeString(path, text).toFile().setExecutable(true)).isTrue();
    }
}
