package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ValidationPageTest {
    @Test
    void thePageIsWhatTheCommandPrintsAndNoMissIsUnexpected() throws IOException {
        String page = Rbc.run("reproduce", "--format", "markdown").text();
        assertThat(page).contains("unexpected misses 0.");
        assertThat(Files.readAllLines(Rbc.ROOT.resolve("docs/validation.md")))
                .as("docs/validation.md; renew it with ./rbc reproduce --format markdown > docs/validation.md")
                .containsExactlyElementsOf(page.lines().toList());
    }
}
