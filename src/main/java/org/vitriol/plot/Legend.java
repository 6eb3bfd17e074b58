package org.vitriol.plot;

import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vitriol.chem.Text;
import org.vitriol.plot.Figure.Series;
import org.vitriol.plot.Figure.Stroke;

/** The names of the series, and what pale lines, hollow markers and bands mean. Lengths are in pixels. */
final class Legend {
    private static final int CHARACTERS = 56;
    private static final int LINES = 24;
    private static final int LINE_HEIGHT = 21;
    private static final int SAMPLE = 26;
    private static final int FONT = 13;

    /** Those that are only text have no points. */
    private final List<Series> entries = new ArrayList<>();

    Legend(Figure figure) {
        Map<List<?>, Series> named = new LinkedHashMap<>();
        for (Series series : figure.series) {
            Stroke stroke = series.stroke().isMarker() ? Stroke.POINTS : series.stroke();
            if (!series.name().isEmpty() && stroke != Stroke.BAND) {
                // A source whose points take the colours of several curves is black.
                named.merge(
                        List.of(series.name(), stroke, series.shape()),
                        new Series(series.name(), stroke, series.colour(), series.shape(), false, series.points()),
                        (first, next) -> first.colour() == next.colour()
                                ? first
                                : new Series(first.name(), stroke, Figure.BLACK, first.shape(), false, first.points()));
            }
        }
        entries.addAll(named.values());
        if (entries.size() > LINES) {
            entries.subList(LINES - 1, entries.size()).clear();
            text("and " + (named.size() - LINES + 1) + " more");
        }
        explain(figure, series -> series.stroke() == Stroke.HOLLOW, "weight 0", Stroke.HOLLOW);
        explain(figure, Series::pale, "pale: outside the assessed range", Stroke.SOLID);
        explain(figure, series -> series.stroke() == Stroke.BAND, figure.meaningOfBands, Stroke.BAND);
        figure.keys.forEach(this::text);
    }

    /** If the figure has such a series. */
    private void explain(Figure figure, Predicate<Series> such, String meaning, Stroke stroke) {
        figure.series.stream()
                .filter(series -> such.test(series) && !meaning.isEmpty())
                .findFirst()
                .ifPresent(
                        like -> entries.add(new Series(meaning, stroke, Figure.BLACK, 0, like.pale(), like.points())));
    }

    private void text(String text) {
        entries.add(new Series(text, Stroke.THIN, Figure.BLACK, 0, false, List.of()));
    }

    List<String> texts() {
        return entries.stream()
                .map(entry -> Typography.printable(Text.shortened(entry.name(), CHARACTERS)))
                .toList();
    }

    /** With room for a viewer whose font is a little wider. */
    int width() {
        FontRenderContext context = new FontRenderContext(null, true, true);
        int width = 0;
        for (String text : texts()) {
            double length = Pens.font(FONT).getStringBounds(text, context).getWidth();
            width = Math.max(width, SAMPLE + 24 + (int) (1.05 * length));
        }
        return width;
    }

    int height() {
        return LINE_HEIGHT * entries.size();
    }

    void paint(Graphics2D graphics, double left, double top) {
        graphics.setFont(Pens.font(FONT));
        List<String> texts = texts();
        for (int i = 0; i < entries.size(); i++) {
            Series entry = entries.get(i);
            double middle = top + LINE_HEIGHT * (i + 0.5);
            Pens.take(entry, graphics);
            if (entry.stroke().isMarker()) {
                Pens.mark(entry, new Point2D.Double(left + SAMPLE / 2.0, middle), graphics);
            } else if (entry.stroke() == Stroke.BAND) {
                graphics.fill(new Rectangle2D.Double(left, middle - 6, SAMPLE, 12));
            } else if (!entry.points().isEmpty()) {
                graphics.draw(new Line2D.Double(left, middle, left + SAMPLE, middle));
            }
            Frame.write(graphics, texts.get(i), left + (entry.points().isEmpty() ? 0 : SAMPLE + 8), middle + 5, 0);
        }
    }
}
