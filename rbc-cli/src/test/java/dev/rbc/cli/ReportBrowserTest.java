package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.study.kinds.Kinds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens reports in headless Chromium, named by -Drbc.browser, and examines what it drew. */
@EnabledIfSystemProperty(named = "rbc.browser", matches = ".+")
class ReportBrowserTest {
    @TempDir
    Path folder;

    static List<String> kinds() {
        return Kinds.standard().names();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyChartOfEveryKindIsDrawn(String kind) throws Exception {
        Rbc.run("run", Rbc.study(folder, Rbc.run("init", kind).text()), "--report", report())
                .text();
        Document page = open();
        assertThat(page.select(".card .value").eachText()).isNotEmpty();
        assertThat(page.select(".chart")).isNotEmpty().allSatisfy(chart -> {
            JsonNode data = new Rbc(0, chart.attr("data-chart"), "").json();
            assertThat(chart.select("svg text").text())
                    .contains(data.at("/x/label").textValue())
                    .doesNotContain("NaN", "undefined");
            assertThat(chart.select("svg path"))
                    .hasSizeGreaterThan(3)
                    .noneMatch(path -> path.attr("d").contains("NaN"));
        });
    }

    @Test
    void figuresAndPlotsShowTheResult() throws Exception {
        String name = "<img src=x onerror=alert(1)>";
        String study = ToyKind.STUDY.replace("Low tax", name) + "    premium: 500000\n";
        Rbc.runWith(ToyKind.KINDS, "run", Rbc.study(folder, study), "--report", report())
                .text();
        Document page = open();

        assertThat(page.select(".card .value").eachText()).containsExactly("65.00%", "79.00%");
        assertThat(page.select("img")).isEmpty();
        assertThat(labels(page, "Fan")).contains("5% to 95%", "Median");
        assertThat(labels(page, "Tornado"))
                .containsSubsequence("Tax", "Premium")
                .contains("70%", "55%");
        assertThat(labels(page, "Tail")).contains("CTE: 95%");
        assertThat(labels(page, "Bars")).contains(name, "2m", "500k");
        // A bar is drawn as "M x y l width 0 ...": premiums of 2,000,000 and 500,000 give widths of four to one.
        List<Double> widths = figure(page, "Bars").select("path[fill=#1f5f99]").stream()
                .map(bar -> Double.valueOf(bar.attr("d").replaceFirst("^[^l]*l(\\S+) .*", "$1")))
                .toList();
        assertThat(widths).hasSize(2);
        assertThat(widths.get(0) / widths.get(1)).isBetween(3.99, 4.01);
    }

    private Path report() {
        return folder.resolve("report.html");
    }

    private Document open() throws IOException, InterruptedException {
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("browser.log");
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("rbc.browser"),
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                report().toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox"); // Chromium will not start as root with it.
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("the browser ended")
                    .isTrue();
        } finally {
            browser.destroy();
        }
        assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        // A script error, or a request that the page's policy blocked, is logged to the console.
        assertThat(Files.readAllLines(log)).noneMatch(line -> line.contains(":CONSOLE"));
        return Jsoup.parse(dom.toFile());
    }

    private static Element figure(Document page, String title) {
        return page.expectFirst(".chart[aria-label=" + title + "]");
    }

    private static List<String> labels(Document page, String title) {
        return figure(page, title).select("svg text").eachText();
    }
}
