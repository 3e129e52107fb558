package org.fxconsole.rendering.export.font;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.PathIterator;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** An outline as TrueType has it: closed runs of points, on the curve or controlling a quadratic one. */
final class Contours {
    /** Four quadratics follow a letter's cubic curve to well within a unit. */
    private static final int CUBIC_HALVINGS = 2;

    private static final int HEADER_BYTES = 12;

    private final List<Point> points = new ArrayList<>();
    private final List<Integer> ends = new ArrayList<>();

    private record Point(int x, int y, boolean onCurve) {}

    Contours(Shape outline) {
        double[] at = new double[6];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> {
                    endContour();
                    add(at[0], at[1], true);
                }
                case PathIterator.SEG_LINETO -> add(at[0], at[1], true);
                case PathIterator.SEG_QUADTO -> {
                    add(at[0], at[1], false);
                    add(at[2], at[3], true);
                }
                case PathIterator.SEG_CUBICTO -> {
                    Point from = points.getLast();
                    cubic(new CubicCurve2D.Double(from.x, -from.y, at[0], at[1], at[2], at[3], at[4], at[5]), 0);
                }
                default -> endContour();
            }
        }
        endContour();
    }

    int left() {
        return points.stream().mapToInt(Point::x).min().orElse(0);
    }

    int pointCount() {
        return points.size();
    }

    /** The glyph's entry in the {@code glyf} table, with no hints and no compression. */
    byte[] toBytes() {
        if (points.isEmpty()) {
            return new byte[0];
        }
        ByteBuffer out = ByteBuffer.allocate(TrueTypeFile.padded(HEADER_BYTES + 2 * ends.size() + 5 * points.size()));
        IntSummaryStatistics xs = points.stream().mapToInt(Point::x).summaryStatistics();
        IntSummaryStatistics ys = points.stream().mapToInt(Point::y).summaryStatistics();
        TrueTypeFile.shorts(out, ends.size(), xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
        ends.forEach(end -> TrueTypeFile.shorts(out, end));
        TrueTypeFile.shorts(out, 0);
        points.forEach(point -> out.put((byte) (point.onCurve ? 1 : 0)));
        for (int index = 0; index < points.size(); index++) {
            TrueTypeFile.shorts(out, points.get(index).x - (index == 0 ? 0 : points.get(index - 1).x));
        }
        for (int index = 0; index < points.size(); index++) {
            TrueTypeFile.shorts(out, points.get(index).y - (index == 0 ? 0 : points.get(index - 1).y));
        }
        return out.array();
    }

    private void cubic(CubicCurve2D.Double curve, int halvings) {
        if (halvings < CUBIC_HALVINGS) {
            CubicCurve2D.Double first = new CubicCurve2D.Double();
            CubicCurve2D.Double second = new CubicCurve2D.Double();
            curve.subdivide(first, second);
            cubic(first, halvings + 1);
            cubic(second, halvings + 1);
            return;
        }
        add(
                (3 * (curve.ctrlx1 + curve.ctrlx2) - curve.x1 - curve.x2) / 4,
                (3 * (curve.ctrly1 + curve.ctrly2) - curve.y1 - curve.y2) / 4,
                false);
        add(curve.x2, curve.y2, true);
    }

    private void add(double x, double y, boolean onCurve) {
        points.add(new Point((int) Math.round(x), (int) Math.round(-y), onCurve));
    }

    private void endContour() {
        if (points.size() - 1 > (ends.isEmpty() ? -1 : ends.getLast())) {
            ends.add(points.size() - 1);
        }
    }
}
