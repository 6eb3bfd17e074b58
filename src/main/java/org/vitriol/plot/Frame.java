package org.vitriol.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.vitriol.diagram.Diagram.Point;
import org.vitriol.plot.Figure.Scale;

/** Where the points of a figure fall, in pixels, and the axes about them. */
interface Frame {
    Point2D pixel(Point point);

    Shape outline();

    /** Where labels may stand. */
    Rectangle2D room();

    /** The labels learn what to keep off. */
    void paint(Graphics2D graphics, Labeller labels);

    static Frame of(Figure figure) {
        return figure.corners.size() == 3 ? new Triangle(figure, 100 - figure.y.low()) : new Box(figure);
    }

    /** With this share of the text to the left of the place. */
    static Rectangle2D write(Graphics2D graphics, String text, double x, double y, double share) {
        int width = graphics.getFontMetrics().stringWidth(text);
        graphics.setColor(Color.BLACK);
        graphics.drawString(Typography.printable(text), (float) (x - share * width), (float) y);
        int size = graphics.getFont().getSize();
        return new Rectangle2D.Double(x - share * width, y - size, width, size + 3);
    }

    /** Two axes at a right angle. */
    final class Box implements Frame {
        private final Scale x;
        private final Scale y;
        private final List<String> corners;
        private final XYChart chart;
        private final Rectangle2D plot = new Rectangle2D.Double();

        private Box(Figure figure) {
            boolean points =
                    figure.series.stream().anyMatch(series -> series.stroke().isMarker());
            x = Charts.fitted(figure.x, figure, Point::x, points ? 0.03 : 0);
            y = Charts.fitted(figure.y, figure, Point::y, 0.05);
            corners = figure.corners;
            chart = Charts.of(x, y);
            // The chart knows where its plot lies only once it has been painted.
            Graphics2D trial =
                    new BufferedImage(Charts.WIDTH, Charts.HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
            chart.paint(trial, Charts.WIDTH, Charts.HEIGHT);
            trial.dispose();
            plot.setFrameFromDiagonal(pixel(new Point(x.low(), y.low())), pixel(new Point(x.high(), y.high())));
        }

        @Override
        public Point2D pixel(Point point) {
            return new Point2D.Double(chart.getScreenXFromChart(point.x()), chart.getScreenYFromChart(point.y()));
        }

        @Override
        public Shape outline() {
            return plot;
        }

        @Override
        public Rectangle2D room() {
            return plot;
        }

        @Override
        public void paint(Graphics2D graphics, Labeller labels) {
            chart.paint((Graphics2D) graphics.create(), Charts.WIDTH, Charts.HEIGHT);
            title(graphics, x.title(), plot.getCenterX(), Charts.HEIGHT - 22, plot.getWidth());
            AffineTransform upright = graphics.getTransform();
            graphics.rotate(-Math.PI / 2);
            title(graphics, y.title(), -plot.getCenterY(), 32, plot.getHeight());
            graphics.setTransform(upright);
            graphics.setFont(Pens.font(15));
            for (int i = 0; i < corners.size(); i++) {
                boolean right = i == 1 || i == 2;
                double line = i < 2 ? Charts.HEIGHT - 22 : plot.getMinY() - 7;
                write(graphics, corners.get(i), right ? plot.getMaxX() : plot.getMinX(), line, right ? 1 : 0);
            }
        }

        private static void title(Graphics2D graphics, String text, double x, double y, double length) {
            int size = 16;
            do {
                graphics.setFont(Pens.font(size--));
            } while (size > 7 && graphics.getFontMetrics().stringWidth(text) > length);
            write(graphics, text, x, y, 0.5);
        }
    }

    /**
     * A point is the per cent of the right corner and of the top one.
     *
     * @param span the per cent that a side spans: less than all where the top corner is enlarged
     */
    record Triangle(Figure figure, double span) implements Frame {
        private static final double SIDE = 580;
        private static final double HEIGHT = SIDE * Math.sqrt(3) / 2;
        private static final double BASE = 548;

        @Override
        public Point2D pixel(Point point) {
            return new Point2D.Double(
                    Charts.WIDTH / 2.0 + SIDE * (point.x() - (100 - point.y()) / 2) / span,
                    BASE - HEIGHT * (1 - (100 - point.y()) / span));
        }

        /** So far along one side, against the clock. */
        private Point2D along(int side, double percent) {
            return pixel(
                    side == 0
                            ? new Point(percent, 100 - span)
                            : side == 1
                                    ? new Point(span - percent, 100 - span + percent)
                                    : new Point(0, 100 - percent));
        }

        @Override
        public Shape outline() {
            Path2D path = new Path2D.Double();
            for (int side = 0; side < 3; side++) {
                path.append(new Line2D.Double(along(side, 0), along(side, span)), true);
            }
            return path;
        }

        @Override
        public Rectangle2D room() {
            return new Rectangle2D.Double(0, 20, Charts.WIDTH, BASE - 20);
        }

        @Override
        public void paint(Graphics2D graphics, Labeller labels) {
            graphics.setColor(Color.BLACK);
            graphics.setStroke(new BasicStroke(1));
            graphics.draw(outline());
            for (int side = 0; side < 3; side++) {
                labels.avoid(along(side, 0), along(side, span));
                // A tick goes on the line along which the share of the next corner stays the same.
                double angle = Math.toRadians(240 + 120 * side);
                graphics.setFont(Pens.font(12));
                int step = span > 60 ? 10 : span > 20 ? 5 : 1;
                for (int percent = step; percent < 100; percent += step) {
                    double way = side == 1 ? percent - (100 - span) : percent;
                    if (way <= 0 || way >= span) {
                        continue;
                    }
                    Point2D at = along(side, way);
                    Point2D end = new Point2D.Double(at.getX() + 6 * Math.cos(angle), at.getY() - 6 * Math.sin(angle));
                    graphics.draw(new Line2D.Double(at, end));
                    if (percent % (2 * step) == 0) {
                        double x = at.getX() + 17 * Math.cos(angle);
                        double y = at.getY() - 16 * Math.sin(angle) + 4;
                        labels.avoid(write(graphics, String.valueOf(percent), x, y, 0.5));
                    }
                }
                graphics.setFont(Pens.font(16));
                Point2D corner = along(side, 0);
                String name = figure.corners.get(side);
                String text = side == 2 || span >= 100 ? name : side == 0 ? "← " + name : name + " →";
                double share = side == 0 ? 1 : side == 1 ? 0 : 0.5;
                labels.avoid(write(
                        graphics, text, corner.getX() + 10 - 20 * share, corner.getY() + (side == 2 ? -10 : 8), share));
            }
            graphics.setFont(Pens.font(15));
            write(graphics, figure.x.title(), Charts.WIDTH / 2.0, Charts.HEIGHT - 10, 0.5);
        }
    }
}
