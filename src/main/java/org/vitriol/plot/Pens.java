package org.vitriol.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.vitriol.plot.Figure.Series;
import org.vitriol.plot.Figure.Stroke;

/** How a series looks, in the plot and in the legend. */
final class Pens {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, and then some of Tol's. */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x999933, 0x882255, 0x777777, 0x44AA99,
        0xAA4499
    };

    /** After the circle: the corners of each marker, and the angle of the first in degrees. */
    private static final int[][] POLYGONS = {{4, 45}, {3, 90}, {4, 0}, {3, 270}, {5, 90}, {3, 0}};

    private static final double RADIUS = 3.6;

    private Pens() {}

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    /** Sets the colour and the stroke. */
    static void take(Series series, Graphics2D graphics) {
        int colour = series.colour() == Figure.BLACK ? 0 : COLOURS[series.colour() % COLOURS.length];
        Stroke stroke = series.stroke();
        graphics.setColor(new Color(colour | (stroke == Stroke.BAND ? 0x38 : series.pale() ? 0x70 : 0xFF) << 24, true));
        float[] dashes =
                stroke == Stroke.DASHED ? new float[] {7, 5} : stroke == Stroke.DOTTED ? new float[] {1, 4} : null;
        float width = stroke == Stroke.SOLID || stroke == Stroke.DOTTED
                ? 2
                : stroke == Stroke.DASHED ? 1.4f : stroke.isMarker() ? 1.1f : 0.9f;
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    static void mark(Series series, Point2D at, Graphics2D graphics) {
        Shape shape = marker(series.shape() % (POLYGONS.length + 1), at);
        take(series, graphics);
        Color colour = graphics.getColor();
        graphics.setColor(series.stroke() == Stroke.HOLLOW ? Color.WHITE : colour);
        graphics.fill(shape);
        graphics.setColor(colour);
        graphics.draw(shape);
    }

    private static Shape marker(int number, Point2D at) {
        if (number == 0) {
            return circle(at, RADIUS);
        }
        int corners = POLYGONS[number - 1][0];
        double radius = RADIUS * (1 + 1.0 / corners);
        List<Point2D> points = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(POLYGONS[number - 1][1] + 360.0 * i / corners);
            points.add(new Point2D.Double(at.getX() + radius * Math.cos(angle), at.getY() - radius * Math.sin(angle)));
        }
        Path2D path = through(points);
        path.closePath();
        return path;
    }

    static Shape circle(Point2D at, double radius) {
        return new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
    }

    static Path2D through(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }
}
