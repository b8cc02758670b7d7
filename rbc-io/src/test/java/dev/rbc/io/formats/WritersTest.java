package dev.rbc.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WritersTest extends Tables {
    @Test
    void aFailureLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("result.csv"), "earlier");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(target, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertThat(target).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("result.csv");
    }

    @Test
    void explainsATargetThatCannotBe() {
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.writeString(folder, ""))
                .withMessageContaining("is a folder");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.writeString(folder.resolve("a/b"), ""))
                .withMessageContaining("its folder does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkAndKeepsPermissions() throws IOException {
        var permissions = PosixFilePermissions.fromString("rw-r-----");
        Path target = Files.setPosixFilePermissions(Files.writeString(folder.resolve("a"), "earlier"), permissions);
        AtomicFile.writeString(Files.createSymbolicLink(folder.resolve("link"), target), "later");
        assertThat(target).hasContent("later");
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(permissions);
    }

    @Test
    void textStaysTextAndNumbersStayNumbers() {
        StringBuilder out = new StringBuilder();
        CsvOutput csv = CsvOutput.to(out);
        csv.text("=cmd()").text(" @x").text("a;=b").text("say \"hi\"").blank().endRow();
        csv.number(-2)
                .number(0.00001)
                .number(12_345_678.5)
                .number(1e-30)
                .number(Double.NaN)
                .integer(7)
                .endRow();
        assertThat(out).hasToString("'=cmd(),' @x,\"a;=b\",\"say \"\"hi\"\"\",\n-2,0.00001,12345678.5,1.0E-30,,7\n");
    }

    @Test
    void guardedTextReadsBackAsItWas() throws IOException {
        Path target = folder.resolve("a.csv");
        CsvOutput.write(
                target,
                csv -> csv.text("company")
                        .text("earned_premium")
                        .endRow()
                        .text("=cmd()")
                        .number(1)
                        .endRow());
        assertThat(read(TableSource.of(target))).containsExactly("=cmd()=1.0");
    }
}
