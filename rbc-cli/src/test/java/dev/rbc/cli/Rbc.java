package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rbc.study.kinds.Kinds;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * One run of the command in this process.
 *
 * <pre>{@code
 * JsonNode result = Rbc.json(Rbc.study(folder, "kind: di-ltc\n..."));
 * double surplus = result.at("/cases/0/required_surplus/value").doubleValue();
 * JsonNode trace = Rbc.run("trace", Rbc.example("di-ltc.yaml"), "--scenario", 7, "--format", "json").json();
 * assertThat(Rbc.run("run", badStudy).refusal()).contains("line 4: tax_rate");
 * }</pre>
 */
public record Rbc(int status, String out, String err) {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs with these arguments, each turned into text. */
    public static Rbc run(Object... arguments) {
        return runWith(Kinds.standard(), arguments);
    }

    public static Rbc runWith(Kinds kinds, Object... arguments) {
        System.setProperty("rbc.debug", "true");
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(kinds, new PrintWriter(out), new PrintWriter(err), words);
        return new Rbc(status, out.toString(), err.toString());
    }

    /** Runs a study that must succeed, with any further options, and parses the JSON. */
    public static JsonNode json(Path study, Object... options) {
        return run(Stream.concat(Stream.of("run", study, "--format", "json"), Stream.of(options))
                        .toArray())
                .json();
    }

    /** Writes study.yaml in the folder. */
    public static Path study(Path folder, String yaml) {
        try {
            return Files.writeString(folder.resolve("study.yaml"), yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file in the checkout's examples folder. */
    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** Standard output of a run that must have succeeded. */
    public String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** {@link #text()}, parsed. */
    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Standard error of a run that must have been refused as bad input, with no result and no stack trace. */
    public String refusal() {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception").doesNotContain("\tat ");
        return err;
    }
}
