package org.vitriol.fit.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.vitriol.chem.Text;
import org.vitriol.fit.regression.Regression;
import org.vitriol.plot.Figure;
import org.vitriol.plot.Pictures;

/** A fit as one HTML page that needs no other file and runs no script. */
final class FitPage {
    private static final int MAX_PLOTS = 60;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1b1f23; background: #fff; max-width: 86em; margin: 2em auto; padding: 0 1em; }
            h2 { margin-top: 1.8em; border-bottom: 1px solid #ccd; }
            p { max-width: 52em; }
            .wide { overflow-x: auto; }
            table { font-size: 14px; border-collapse: collapse; font-variant-numeric: tabular-nums; margin: .6em 0; }
            th, td { padding: .2em .55em; text-align: left; border-bottom: 1px solid #e4e6ea; }
            .number { text-align: right; white-space: nowrap; }
            .warnings { background: #fff6dd; border-left: 4px solid #e0a100; padding: .6em 2em; }
            .pictures { display: flex; flex-wrap: wrap; gap: 1em; }
            .pictures img { height: 26em; max-width: 100%; object-fit: contain; }
            </style>
            """;

    private final FitSummary summary;
    private final Regression fit;
    private final StringBuilder page = new StringBuilder(HEAD);

    FitPage(FitSummary summary) {
        this.summary = summary;
        fit = summary.fit();
    }

    String html(String databaseName) {
        String title = (fit.variesNothing() ? "Deviations of " : "Fit of ") + databaseName;
        element("title", title);
        element("h1", title);
        element("p", "Data: " + summary.fileNames() + ". " + summary.headline());
        list("Warnings", fit.warnings());
        list("Points that could not be calculated", fit.failures());
        if (!summary.sets().isEmpty()) {
            element("h2", "Sets of terms");
            element("p", "On the points that all sets used. The first is the best, and the subject of this page.");
            table(summary.comparison());
        }
        if (!fit.variesNothing()) {
            values();
        }
        element("h2", "Statistics");
        element("p", "Deviations are calculated less measured. A residual is a deviation over its uncertainty.");
        table(summary.statistics(false));
        table(summary.statistics(true));
        plots();
        element("h2", "Points");
        table(summary.points());
        return page.append("</html>\n").toString();
    }

    private void values() {
        element("h2", "Values");
        element(
                "p",
                "The standard errors follow from the scatter of the fitted points. A 95 % interval is "
                        + Text.number(fit.coverageFactor(), 3) + " of them to each side."
                        + (fit.count(Regression.Use.REJECTED) > 0 ? " Rejecting points makes them look smaller." : ""));
        table(summary.parameters());
        element("h2", "Correlations");
        correlations();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    private void element(String tag, String text) {
        element(tag, "", text);
    }

    private void element(String tag, String attributes, String text) {
        page.append("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n");
    }

    private void list(String title, List<String> items) {
        if (!items.isEmpty()) {
            element("h2", title);
            page.append("<ul class=\"warnings\">\n");
            items.forEach(item -> element("li", item));
            page.append("</ul>\n");
        }
    }

    private void table(FitTable<?> table) {
        page.append("<div class=\"wide\"><table><tr>");
        String[] classes = new String[table.columns.size()];
        for (int i = 0; i < classes.length; i++) {
            int column = i;
            boolean numeric = table.rows.stream().anyMatch(row -> row.get(column) instanceof Number);
            classes[i] = numeric ? " class=\"number\"" : "";
            String heading = table.columns.get(i).replace("_percent", " (%)").replace("_K", " (K)");
            element("th", classes[i], heading.replace('_', ' '));
        }
        for (List<Object> row : table.rows) {
            page.append("</tr><tr>");
            for (int i = 0; i < classes.length; i++) {
                Object cell = row.get(i);
                element("td", classes[i], cell instanceof Double number ? Text.number(number, 7) : cell.toString());
            }
        }
        page.append("</tr></table></div>\n");
    }

    private void correlations() {
        List<Regression.FittedValue> estimates = fit.estimates();
        page.append("<div class=\"wide\"><table><tr><th></th>");
        for (int j = 0; j < estimates.size(); j++) {
            element("th", " class=\"number\"", String.valueOf(j + 1));
        }
        for (int i = 0; i < estimates.size(); i++) {
            page.append("</tr><tr>");
            element("td", (i + 1) + ". " + estimates.get(i).name());
            for (int j = 0; j <= i; j++) {
                double value = fit.correlation(i, j);
                double shade = Double.isNaN(value) || i == j ? 0 : 0.45 * Math.pow(value, 4);
                String colour =
                        String.format(Locale.ROOT, "rgba(%s, %.2f)", value < 0 ? "0, 114, 178" : "213, 94, 0", shade);
                element(
                        "td",
                        " class=\"number\" style=\"background: " + colour + "\"",
                        Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.3f", value));
            }
        }
        page.append("</tr></table></div>\n");
    }

    private void plots() {
        List<Plots> all = Plots.of(fit);
        element("h2", "Curves and deviations");
        String meaning = fit.variesNothing()
                ? "The curves are the database's."
                : "The bands are the 95 % confidence intervals of the curves.";
        element("p", meaning + (all.size() > MAX_PLOTS ? " The first " + MAX_PLOTS + " subjects are shown." : ""));
        for (Plots plots : all.subList(0, Math.min(MAX_PLOTS, all.size()))) {
            element("h3", plots.title());
            page.append("<div class=\"pictures\">\n");
            picture(plots.curves(), plots.title() + ", calculated and measured");
            picture(plots.deviations(), plots.title() + ", deviations");
            page.append("</div>\n");
        }
    }

    private void picture(Figure figure, String description) {
        if (!figure.isEmpty()) {
            String svg = Base64.getEncoder().encodeToString(Pictures.svg(figure).getBytes(StandardCharsets.UTF_8));
            page.append("<img alt=\"" + escape(description) + "\" src=\"data:image/svg+xml;base64," + svg + "\">\n");
        }
    }
}
