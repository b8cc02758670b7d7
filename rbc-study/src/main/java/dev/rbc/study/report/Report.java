package dev.rbc.study.report;

import static dev.rbc.study.report.Html.escape;

import com.google.common.hash.Hashing;
import dev.rbc.io.table.TableReading;
import dev.rbc.study.render.Display;
import dev.rbc.study.render.Document;
import dev.rbc.study.render.JsonOutput;
import dev.rbc.study.render.Shown;
import dev.rbc.study.render.Table;
import dev.rbc.study.render.Tables;
import dev.rbc.study.result.Bundled;
import dev.rbc.study.result.Chart;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Provenance;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/**
 * Writes the page. Figures and tables are plain HTML; charts are drawn as SVG by an inlined copy of Apache ECharts.
 * The page's own policy forbids any request, and any script but those two.
 */
public final class Report {
    private final Document document;
    private final Writer out;

    private Report(Document document, Writer out) {
        this.document = document;
        this.out = out;
    }

    /** Writes the report of a result. */
    public static void write(Document document, Writer out) throws IOException {
        new Report(document, out).page();
    }

    private void page() throws IOException {
        List<Chart> charts = document.result().makeCharts();
        List<String> scripts = charts.isEmpty()
                ? List.of()
                : List.of(Bundled.foreignText(resource("echarts-path.txt").strip()), resource("charts.js"));
        head(scripts);
        answer();
        if (!charts.isEmpty()) {
            out.write("""
                    <section id="charts">
                    <h2>Charts</h2>
                    <noscript><p>The charts need JavaScript.</p></noscript>
                    <div class="charts">
                    """);
            for (Chart chart : charts) {
                figure(chart);
            }
            out.write("</div>\n</section>\n");
        }
        out.write("<section id=\"results\">\n<h2>Results</h2>\n<div class=\"tables\">\n");
        for (Fields fields : List.of(document.result(), document.result().makeReview())) {
            for (Table table : Tables.summary(fields)) {
                out.write(Html.table(table.caption(), Shown.fitted(table)));
            }
        }
        out.write("""
                </div>
                </section>
                <section id="assumptions">
                <h2>Assumptions</h2>
                <p class="note">Every key of the study, with defaults filled in.</p>
                """);
        out.write(AssumptionTables.of(document.provenance().assumptions()));
        out.write("</section>\n");
        provenance();
        out.write("</main>\n");
        for (String script : scripts) {
            out.write("<script>" + script + "</script>\n");
        }
        out.write("</body>\n</html>\n");
    }

    private void head(List<String> scripts) throws IOException {
        var policy = new StringBuilder("default-src 'none'; style-src 'unsafe-inline'");
        policy.append(scripts.isEmpty() ? "" : "; script-src");
        for (String script : scripts) {
            byte[] hash =
                    Hashing.sha256().hashString(script, StandardCharsets.UTF_8).asBytes();
            policy.append(" 'sha256-")
                    .append(Base64.getEncoder().encodeToString(hash))
                    .append('\'');
        }
        Provenance provenance = document.provenance();
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="%s">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                <main>
                <header>
                <h1>%2$s</h1>
                <p class="note">%s &middot; %s &middot; rbc %s</p>
                </header>
                """.formatted(
                        policy,
                        escape(document.title()),
                        resource("report.css"),
                        escape(provenance.inputs().get(0).file()),
                        escape(provenance.kind()),
                        escape(provenance.version())));
    }

    private void answer() throws IOException {
        out.write("<section id=\"answer\">\n<div class=\"cards\">\n");
        for (Field headline : document.result().headlines()) {
            Display display = Display.of(List.of(headline.item()));
            String interval = display.interval(headline.item());
            out.write("<div class=\"card\"><div class=\"label\">" + escape(headline.label()) + "</div><div class=\""
                    + (headline.item() instanceof Item.Text ? "value words" : "value") + "\">"
                    + escape(display.show(headline.item())) + "</div>"
                    + (interval.isEmpty()
                            ? ""
                            : "<div class=\"interval\">" + Shown.INTERVAL + " " + interval + "</div>")
                    + "</div>\n");
        }
        out.write("</div>\n");
        for (String warning : document.result().warnings()) {
            out.write("<p class=\"warning\"><strong>Warning:</strong> " + escape(warning) + "</p>\n");
        }
        for (String note : document.result().notes()) {
            out.write("<p class=\"note\">" + escape(note) + "</p>\n");
        }
        out.write("</section>\n");
    }

    private void figure(Chart chart) throws IOException {
        var json = new StringWriter();
        JsonOutput.write(ChartData.of(chart), json);
        String compact = json.toString().replaceAll("\n *", "");
        out.write("<figure><figcaption>" + escape(chart.title())
                + "</figcaption><div class=\"chart\" role=\"img\" aria-label=\"" + escape(chart.title())
                + "\" data-chart=\"" + escape(compact) + "\"></div></figure>\n");
    }

    private void provenance() throws IOException {
        Provenance provenance = document.provenance();
        List<Provenance.Input> inputs = provenance.inputs();
        String seed = provenance.seed().isPresent()
                ? ", from seed " + provenance.seed().getAsLong()
                : "";
        out.write("<section id=\"provenance\">\n<h2>Provenance</h2>\n<p class=\"note\">Computed by rbc "
                + escape(provenance.version()) + seed
                + ". The same version and inputs give the same figures on any number of threads.</p>\n");
        out.write(Html.table(
                "",
                List.of(
                        new Shown(
                                "Input",
                                false,
                                inputs.stream().map(Provenance.Input::file).toList()),
                        new Shown(
                                "Bytes",
                                true,
                                inputs.stream()
                                        .map(input -> Long.toString(input.bytes()))
                                        .toList()),
                        new Shown(
                                "SHA-256",
                                false,
                                inputs.stream().map(Provenance.Input::sha256).toList()))));
        for (TableReading reading : provenance.tables()) {
            out.write("<p class=\"note reading\">" + escape(reading.toString()) + "</p>\n");
        }
        out.write("</section>\n");
    }

    private static String resource(String name) {
        // A browser hashes a script after it has made the line ends plain.
        return Bundled.text(Report.class, name).replace("\r\n", "\n");
    }
}
