package dev.rbc.study.report;

import com.google.common.html.HtmlEscapers;
import dev.rbc.study.render.Shown;
import java.util.List;

/** Pieces of the page. All text passes through {@link #escape}. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }

    static String table(String caption, List<Shown> columns) {
        var html = new StringBuilder("<div class=\"table\"><table" + (columns.size() > 8 ? " class=\"wide\">" : ">"));
        if (!caption.isEmpty()) {
            html.append("<caption>").append(escape(caption)).append("</caption>");
        }
        if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
            html.append("<thead><tr>");
            columns.forEach(column -> html.append(cell("th", column, column.heading())));
            html.append("</tr></thead>");
        }
        html.append("<tbody>\n");
        for (int row = 0; row < columns.get(0).cells().size(); row++) {
            html.append("<tr>");
            for (Shown column : columns) {
                html.append(cell("td", column, column.cells().get(row)));
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private static String cell(String tag, Shown column, String text) {
        return "<" + tag + (column.numeric() ? " class=\"number\">" : ">") + escape(text) + "</" + tag + ">";
    }
}
