package org.msn.report.internal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.msn.dsl.internal.run.Figures;
import org.msn.engine.Probability;
import org.msn.engine.Result;
import org.msn.engine.ThroughputCurve;

/** Draws the probability of delivering at least each amount as a staircase, in a band where it is not exact. */
public final class ThroughputChart {
    private ThroughputChart() {}

    public static Picture of(ThroughputCurve curve, double width, double height) {
        List<ThroughputCurve.Point> points = curve.points();
        boolean exact = curve.kind() == Result.Kind.EXACT;
        if (points.isEmpty()) {
            return Charts.notice(
                    exact ? "Nothing can be delivered." : "No amount was found to get through.", width, height);
        }
        ThroughputCurve.Point last = points.get(points.size() - 1);
        Plot plot = new Plot(
                Axis.linear(
                        0,
                        last.amount().toDouble(),
                        (int) (width / Plot.PIXELS_PER_COLUMN) + 2,
                        points.stream().allMatch(point -> point.amount().isWhole())),
                "Amount (the mean is " + Figures.range(curve.mean()) + ")",
                Axis.linear(
                        points.stream()
                                .mapToDouble(point -> point.atLeast().lower())
                                .min()
                                .orElseThrow(),
                        1,
                        Plot.rows(height),
                        false),
                "Probability of at least the amount",
                width,
                height);
        if (!exact) {
            List<Point> band = stairs(plot, points, Probability::upper);
            Collections.reverse(band);
            band.addAll(stairs(plot, points, Probability::lower));
            plot.add(new Shape.Area(band, Colour.BAND));
            plot.addToLegend(curve.kind() == Result.Kind.BOUNDS ? "Bounds" : "95% interval", Colour.BAND);
        }
        List<Point> stairs = stairs(plot, points, Probability::value);
        Colour colour = Colour.SERIES.get(0);
        plot.add(new Shape.Stroke(stairs, 2, colour));
        for (int corner = 1; corner < stairs.size() && exact && points.size() <= Charts.MOST_DOTS; corner += 2) {
            plot.add(Shape.Box.filled(stairs.get(corner), 7, 7, 3.5, colour));
        }
        return plot.picture();
    }

    /** Two corners for each point, except for those of a long curve that would fall within a pixel of the last. */
    private static List<Point> stairs(
            Plot plot, List<ThroughputCurve.Point> points, ToDoubleFunction<Probability> part) {
        List<Point> stairs = new ArrayList<>();
        Point before = plot.at(0, 1);
        for (int index = 0; index < points.size(); index++) {
            Point corner = plot.at(
                    points.get(index).amount().toDouble(),
                    part.applyAsDouble(points.get(index).atLeast()));
            if (index == 0
                    || index == points.size() - 1
                    || Math.hypot(corner.x() - before.x(), corner.y() - before.y()) >= 1) {
                stairs.add(new Point(before.x(), corner.y()));
                stairs.add(corner);
                before = corner;
            }
        }
        return stairs;
    }
}
