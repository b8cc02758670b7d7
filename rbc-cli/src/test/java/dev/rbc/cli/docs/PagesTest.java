package dev.rbc.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The studies in the README and the manual run, and what the pages point to is there. */
class PagesTest {
    @TempDir
    static Path examples;

    @BeforeAll
    static void copyExamples() throws IOException {
        for (Path file : Page.files(Rbc.example(""), "")) {
            Path copy = examples.resolve(Rbc.example("").relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    /** A block without a kind is a fragment that shows a few keys. */
    static List<Page.Block> studies() throws IOException {
        return Page.all().stream()
                .flatMap(page -> page.blocks("yaml"))
                .filter(block -> block.text().lines().anyMatch(line -> line.startsWith("kind:")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyRuns(Page.Block study) {
        Rbc run = Rbc.run("run", Rbc.study(examples, study.text()));
        assertThat(run.status()).as("%s: %s", study, run.err()).isZero();
        assertThat(run.out()).isNotBlank();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Page page) {
        assertThat(page.relativeLinks().filter(link -> !leadsSomewhere(page, link)))
                .as("broken links in %s", page)
                .isEmpty();
    }

    private static boolean leadsSomewhere(Page page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void namedFilesExist(Page page) {
        String path = "(?<![\\w/])((?:examples|scripts|docs)/[\\w./*-]*[\\w*])";
        assertThat(Page.matches(path, page.text())
                        .filter(name -> !name.contains("*") && !Files.exists(Rbc.ROOT.resolve(name))))
                .as("missing files in %s", page)
                .isEmpty();
    }

    /** The BOM has no parent to take its version from, and the example and the manual are outside the build. */
    @Test
    void everyoneNamesThisVersion() throws IOException {
        String version = Page.matches("<version>(.*)</version>", read("pom.xml"))
                .findFirst()
                .orElseThrow();
        assertThat(read("rbc-bom/pom.xml")).contains("\n  <version>" + version + "</version>");
        assertThat(read("examples/embedding/pom.xml")).contains("<rbc.version>" + version + "<");
        assertThat(read("docs/embedding.md")).contains("<version>" + version + "<");
    }

    private static String read(String name) throws IOException {
        return Files.readString(Rbc.ROOT.resolve(name));
    }
}
