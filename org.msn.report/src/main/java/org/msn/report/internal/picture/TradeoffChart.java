package org.msn.report.internal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.msn.engine.DesignPoint;
import org.msn.engine.Probability;
import org.msn.engine.Result;

/** Draws the least unreliability that each price buys, as a staircase on a logarithmic scale. */
public final class TradeoffChart {
    private TradeoffChart() {}

    /**
     * A design that is not exact is drawn hollow, with its interval. One that cannot fail lies on the lower edge.
     *
     * @param points the cheapest first
     * @param allowed the unreliability that a requirement allows, which is drawn as a dashed line
     */
    public static Picture of(
            List<DesignPoint> points,
            Optional<Double> allowed,
            Function<DesignPoint, String> texts,
            double width,
            double height) {
        if (points.isEmpty()) {
            return Charts.notice("No design was found.", width, height);
        }
        DoubleSummaryStatistics ends = DoubleStream.concat(
                        points.stream()
                                .map(DesignPoint::unreliability)
                                .flatMapToDouble(each -> DoubleStream.of(each.lower(), each.value(), each.upper())),
                        allowed.stream().mapToDouble(Double::doubleValue))
                .filter(end -> end > 0)
                .summaryStatistics();
        double greatest = ends.getCount() == 0 ? 1 : ends.getMax();
        boolean reachesZero =
                points.stream().anyMatch(point -> point.unreliability().value() == 0);
        double least = Math.min(greatest, ends.getMin()) / (reachesZero ? 10 : 1);
        Axis up = Axis.logarithmic(least, greatest, Plot.rows(height));
        double cheapest = points.get(0).price().toDouble();
        double dearest = points.get(points.size() - 1).price().toDouble();
        Axis across = Axis.linear(cheapest, dearest, (int) (width / Plot.PIXELS_PER_COLUMN) + 2, false);
        Plot plot = new Plot(across, "Price", reachesZero ? up.endingInZero() : up, "Unreliability", width, height);
        DoubleUnaryOperator shown = value -> Math.max(value, up.least());
        allowed.ifPresent(limit -> {
            Colour colour = Colour.SERIES.get(3);
            double level = shown.applyAsDouble(limit);
            plot.add(new Shape.Stroke(
                    List.of(plot.at(across.least(), level), plot.at(across.greatest(), level)), 1.5, colour, true));
            plot.addToLegend("Requirement", colour);
        });
        addDesigns(plot, points, shown, texts);
        return plot.picture();
    }

    private static void addDesigns(
            Plot plot, List<DesignPoint> points, DoubleUnaryOperator shown, Function<DesignPoint, String> texts) {
        Colour colour = Colour.SERIES.get(0);
        List<Point> stairs = new ArrayList<>();
        List<Shape> marks = new ArrayList<>();
        for (int row = 0; row < points.size(); row++) {
            DesignPoint design = points.get(row);
            Probability figure = design.unreliability();
            DoubleFunction<Point> at = value -> plot.at(design.price().toDouble(), shown.applyAsDouble(value));
            Point point = at.apply(figure.value());
            if (!stairs.isEmpty()) {
                stairs.add(new Point(point.x(), stairs.get(stairs.size() - 1).y()));
            }
            stairs.add(point);
            boolean exact = design.kind() == Result.Kind.EXACT;
            if (!exact) {
                marks.add(new Shape.Stroke(
                        List.of(at.apply(figure.lower()), at.apply(figure.upper())), 1.5, Colour.TEXT));
            }
            double size = points.size() <= Charts.MOST_DOTS ? 7 : 4;
            marks.add(new Shape.Box(point, size, size, size / 2, exact ? colour : Colour.NODE, colour, 1.5));
            marks.add(new Shape.Spot(point, row, texts.apply(design)));
        }
        plot.add(new Shape.Stroke(stairs, 2, colour));
        marks.forEach(plot::add);
    }
}
