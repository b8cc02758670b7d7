package dev.rbc.io.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioFolderTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAnEarlierFile() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "earlier");
    }

    @Test
    void replacesEveryFileAndLeavesNoDraft() throws IOException {
        of("a", "b").write();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv");
        assertThat(folder.resolve("a.csv")).hasContent("1,1,1");
    }

    @Test
    void anInterruptionReplacesNothing() throws IOException {
        ScenarioFolder files = of("a", "b");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(files::write).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(folder.resolve("a.csv")).hasContent("earlier");
    }

    @Test
    void aFailureToRenameTheLastDraftPutsTheEarlierFilesBack() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        try (DraftFiles drafts = new DraftFiles()) {
            drafts.open(folder.resolve("a.csv")).integer(1).endRow();
            drafts.open(folder.resolve("b.csv")).integer(1).endRow();
            drafts.open(inner.resolve("c.csv")).integer(1).endRow();
            // The last target cannot be moved aside, since a full folder has the name that it would take.
            Files.writeString(inner.resolve("c.csv"), "earlier");
            try (var parts = Files.newDirectoryStream(inner, "*.part")) {
                Files.createDirectories(Path.of(parts.iterator().next() + ".earlier", "full"));
            }
            assertThatThrownBy(drafts::commit).isInstanceOf(IOException.class);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "inner");
        assertThat(folder.resolve("a.csv")).hasContent("earlier");
    }

    @Test
    void refusesNamesThatCannotBeFilesOfTheirOwn() {
        assertThatThrownBy(() -> of("a", "A")).hasMessageContaining("The fund 'A' cannot give its name");
        assertThatThrownBy(() -> of("a", "../b")).hasMessageContaining("The fund '../b' cannot give its name");
    }

    private ScenarioFolder of(String first, String second) throws IOException {
        Funds funds = Funds.builder()
                .fund(first, FixedAccount.of(0))
                .fund(second, FixedAccount.of(0))
                .build();
        return ScenarioFolder.of(folder, funds, Simulation.of(1), 2, ScenarioValues.MONTHLY);
    }
}
