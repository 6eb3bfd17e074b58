package org.vitriol.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes labels where they touch no line, point or other label. All lengths are in pixels. */
final class Labeller {
    private static final double GRID = 4;
    private static final double MARGIN = 3;
    private static final double TICK = 5;

    private static final double DOT = 3.5;

    /** In a sliver, a leader ends this many times further from the frame than from the lines. */
    private static final double FROM_FRAME = 10;

    private final Graphics2D graphics;
    private final Rectangle2D plot;
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Line2D> leaders = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labeller(Graphics2D graphics, Rectangle2D plot) {
        this.graphics = graphics;
        this.plot = new Rectangle2D.Double(
                plot.getX() + TICK, plot.getY() + TICK, plot.getWidth() - 2 * TICK, plot.getHeight() - 2 * TICK);
    }

    void avoid(Point2D from, Point2D to) {
        lines.add(new Line2D.Double(from, to));
    }

    void avoid(Shape shape) {
        taken.add(shape.getBounds2D());
    }

    /** In the roomiest part of an area, on one line or several. Returns whether there was room. */
    boolean writeInside(String text, Shape area) {
        for (List<String> rows : List.of(List.of(text), List.of(text.split(" (?=\\+ )")))) {
            Rectangle2D bounds = area.getBounds2D();
            Rectangle2D best = null;
            double most = 0;
            for (double y = bounds.getMinY(); y < bounds.getMaxY(); y += GRID / 2) {
                for (double x = bounds.getMinX(); x < bounds.getMaxX(); x += 2 * GRID) {
                    Rectangle2D box = box(rows, x, y);
                    if (isFree(box, most) && area.contains(box)) {
                        // Among places as roomy, the one nearest the middle.
                        double room = Math.min(fromLines(box), fromFrame(box))
                                - 0.03 * Point2D.distance(x, y, bounds.getCenterX(), bounds.getCenterY());
                        best = best == null || room > most ? box : best;
                        most = box.equals(best) ? room : most;
                    }
                }
            }
            if (best != null) {
                write(rows, best);
                return true;
            }
        }
        return false;
    }

    /** At the nearest free place, with a leader if it is asked for or the place is far. */
    void writeBeside(String text, Point2D anchor, boolean leader) {
        List<String> rows = List.of(text);
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double y = plot.getMinY(); y < plot.getMaxY(); y += GRID / 2) {
            for (double x = plot.getMinX(); x < plot.getMaxX(); x += GRID) {
                Rectangle2D box = box(rows, x, y);
                double distance = nearest(box, anchor).distance(anchor);
                double cost = distance + 0.05 * anchor.distance(x, y);
                if (cost < least
                        && distance > (leader ? 16 : 2)
                        && isFree(box, 0)
                        && !crossesALabel(anchor, nearest(box, anchor))) {
                    least = cost;
                    best = box;
                }
            }
        }
        if (best != null) {
            Line2D line = new Line2D.Double(anchor, nearest(best, anchor));
            if (line.getP1().distance(line.getP2()) > 14) {
                graphics.setColor(Color.BLACK);
                graphics.setStroke(new BasicStroke(0.7f));
                graphics.draw(line);
                if (leader) {
                    graphics.fill(Pens.circle(anchor, DOT / 2));
                }
                lines.add(line);
                leaders.add(line);
            }
            write(rows, best);
        }
    }

    private boolean crossesALabel(Point2D from, Point2D to) {
        Line2D leader = new Line2D.Double(from, to);
        return taken.stream().anyMatch(box -> box.getWidth() > 20 && box.intersectsLine(leader))
                || leaders.stream()
                        .anyMatch(other -> other.getP1().distance(from) > DOT
                                && (other.intersectsLine(leader) || leader.ptSegDist(other.getP1()) < DOT));
    }

    /** The point of an area that is furthest from every line; empty if the area is too small to see. */
    Optional<Point2D> heart(Shape area) {
        Rectangle2D bounds = area.getBounds2D();
        Point2D best = null;
        double most = -1;
        for (int row = 1; row < 40 && Math.min(bounds.getWidth(), bounds.getHeight()) > 1; row++) {
            for (int column = 1; column < 80; column++) {
                Point2D point = new Point2D.Double(
                        bounds.getX() + bounds.getWidth() * column / 80, bounds.getY() + bounds.getHeight() * row / 40);
                Rectangle2D spot = new Rectangle2D.Double(point.getX(), point.getY(), 0, 0);
                double frame = fromFrame(spot) + TICK;
                double room = area.contains(point)
                        ? Math.min(fromLines(spot), Math.max(frame / FROM_FRAME, frame - 2 * FROM_FRAME))
                        : -1;
                best = room > most ? point : best;
                most = Math.max(most, room);
            }
        }
        return Optional.ofNullable(best);
    }

    private Rectangle2D box(List<String> rows, double x, double y) {
        FontMetrics metrics = graphics.getFontMetrics();
        double width = 2 * MARGIN;
        for (String row : rows) {
            width = Math.max(width, metrics.stringWidth(row) + 2 * MARGIN);
        }
        double height = rows.size() * metrics.getHeight();
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    private boolean isFree(Rectangle2D box, double spare) {
        double more = Math.max(0, spare) / 2;
        Rectangle2D wider = new Rectangle2D.Double(
                box.getX() - more, box.getY() - more, box.getWidth() + 2 * more, box.getHeight() + 2 * more);
        return plot.contains(wider)
                && taken.stream().noneMatch(wider::intersects)
                && lines.stream().noneMatch(wider::intersectsLine);
    }

    private double fromFrame(Rectangle2D box) {
        return Math.min(
                Math.min(box.getMinX() - plot.getMinX(), plot.getMaxX() - box.getMaxX()),
                Math.min(box.getMinY() - plot.getMinY(), plot.getMaxY() - box.getMaxY()));
    }

    private double fromLines(Rectangle2D box) {
        double room = Double.POSITIVE_INFINITY;
        for (Line2D line : lines) {
            room = Math.min(room, nearest(box, line.getP1()).distance(line.getP1()));
            for (int corner = 0; corner < 4; corner++) {
                double x = corner < 2 ? box.getMinX() : box.getMaxX();
                room = Math.min(room, line.ptSegDist(x, corner % 2 == 0 ? box.getMinY() : box.getMaxY()));
            }
        }
        return room;
    }

    private static Point2D nearest(Rectangle2D box, Point2D point) {
        return new Point2D.Double(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
    }

    private void write(List<String> rows, Rectangle2D box) {
        FontMetrics metrics = graphics.getFontMetrics();
        for (int i = 0; i < rows.size(); i++) {
            double baseline = box.getY() + i * metrics.getHeight() + metrics.getAscent();
            Frame.write(graphics, rows.get(i), box.getCenterX(), baseline, 0.5);
        }
        taken.add(box);
    }
}
