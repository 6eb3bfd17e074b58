package org.vitriol.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.plot.Figure.Series;
import org.vitriol.plot.Figure.Stroke;

/** Paints a figure: the tints and lines, then the frame, then the points, marks and labels. */
final class Painter {
    private static final int[] TINTS = {0xE8F1FA, 0xFBF0E1, 0xE9F5EC, 0xF6EAF2, 0xF7F6E0, 0xECEBF7, 0xF1F1F1};
    private static final double MARK_RADIUS = 4;

    private final Figure figure;
    private final Frame frame;
    private final Legend legend;

    Painter(Figure figure) {
        this.figure = figure;
        frame = Frame.of(figure);
        legend = new Legend(figure);
    }

    int width() {
        return Charts.WIDTH + legend.width();
    }

    int height() {
        return Math.max(Charts.HEIGHT, legend.height() + 44);
    }

    private Path2D path(List<Point> points) {
        return Pens.through(points.stream().map(frame::pixel).toList());
    }

    private Shape shape(List<Point> outline) {
        Area area = new Area(path(outline));
        area.intersect(new Area(frame.outline()));
        return area;
    }

    void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width(), height());
        List<Shape> areas =
                figure.areas.stream().map(area -> shape(area.outline())).toList();
        for (int i = 0; i < areas.size(); i++) {
            graphics.setColor(
                    figure.areas.get(i).text().equals("liquid") ? Color.WHITE : new Color(TINTS[i % TINTS.length]));
            graphics.fill(areas.get(i));
        }
        for (Series band : figure.series) {
            if (band.stroke() == Stroke.BAND) {
                Pens.take(band, graphics);
                graphics.fill(shape(band.points()));
            }
        }
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Graphics2D clipped = (Graphics2D) graphics.create();
        clipped.clip(frame.outline());
        for (Series line : figure.series) {
            if (line.stroke() != Stroke.BAND && !line.stroke().isMarker()) {
                Pens.take(line, clipped);
                clipped.draw(line.stroke() == Stroke.BAR ? capped(line.points()) : path(line.points()));
            }
        }
        Labeller labels = new Labeller(graphics, frame.room());
        frame.paint(graphics, labels);
        for (Series points : figure.series) {
            if (points.stroke().isMarker()) {
                points.points().forEach(point -> Pens.mark(points, frame.pixel(point), graphics));
            }
        }
        if (!figure.caption.isEmpty()) {
            graphics.setFont(Pens.font(14));
            Frame.write(graphics, figure.caption, frame.room().getCenterX(), 15, 0.5);
        }
        legend.paint(graphics, Charts.WIDTH - 4, 22);
        annotate(graphics, labels, areas);
    }

    private Shape capped(List<Point> ends) {
        Path2D bar = path(ends);
        double across = ends.get(0).x() == ends.get(1).x() ? 3 : 0;
        for (Point end : ends) {
            bar.moveTo(frame.pixel(end).getX() - across, frame.pixel(end).getY() - (3 - across));
            bar.lineTo(frame.pixel(end).getX() + across, frame.pixel(end).getY() + (3 - across));
        }
        return bar;
    }

    private void annotate(Graphics2D graphics, Labeller labels, List<Shape> areas) {
        for (Series series : figure.series) {
            List<Point> points = series.points();
            for (int i = 0; i < points.size(); i++) {
                if (series.stroke().isMarker()) {
                    labels.avoid(Pens.circle(frame.pixel(points.get(i)), MARK_RADIUS));
                } else if (i > 0 && series.stroke() != Stroke.BAND) {
                    double top = Math.max(points.get(i - 1).y(), points.get(i).y());
                    if (figure.corners.size() != 3 || top > figure.y.low()) {
                        labels.avoid(frame.pixel(points.get(i - 1)), frame.pixel(points.get(i)));
                    }
                }
            }
        }
        graphics.setStroke(new BasicStroke(1.4f));
        for (Figure.Note note : figure.notes) {
            Point2D at = frame.pixel(note.point());
            Shape dot = Pens.circle(at, note.text().isEmpty() ? 0.65 * MARK_RADIUS : MARK_RADIUS);
            graphics.setColor(Color.WHITE);
            graphics.fill(dot);
            graphics.setColor(Color.BLACK);
            graphics.draw(dot);
            labels.avoid(Pens.circle(at, MARK_RADIUS + 1));
        }

        List<Integer> cramped = new ArrayList<>();
        for (int i = 0; i < areas.size(); i++) {
            boolean written = false;
            for (int size = 14; size >= 12 && !written; size -= 2) {
                graphics.setFont(Pens.font(size));
                written = labels.writeInside(figure.areas.get(i).text(), areas.get(i));
            }
            cramped.addAll(written ? List.of() : List.of(i));
        }
        graphics.setFont(Pens.font(11));
        figure.notes.stream()
                .filter(note -> !note.text().isEmpty())
                .forEach(note -> labels.writeBeside(note.text(), frame.pixel(note.point()), false));
        graphics.setFont(Pens.font(12));
        figure.tags.forEach(tag -> labels.writeBeside(tag.text(), frame.pixel(tag.point()), true));
        for (int i : cramped) {
            labels.heart(areas.get(i))
                    .ifPresent(heart -> labels.writeBeside(figure.areas.get(i).text(), heart, true));
        }
    }
}
