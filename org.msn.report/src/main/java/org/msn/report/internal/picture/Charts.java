package org.msn.report.internal.picture;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.ImportanceRanking.Measures;
import org.msn.engine.Interval;
import org.msn.engine.Rational;
import org.msn.engine.Result;

/** Draws results as charts of a given size. */
public final class Charts {
    public static final double HEIGHT_ON_PAGE = 280;

    static final int MOST_DOTS = 60;
    private static final double BAR_PITCH = 20;
    private static final double MARGIN = 8;
    private static final int LONGEST_NAME = 36;

    private Charts() {}

    /**
     * The results of one analysis over its last swept param, with a line for each setting of the others. A result that
     * is only bounded is drawn hollow, at its pessimistic end.
     *
     * @param unreliability whether to draw the unreliability, on a logarithmic scale that leaves out any 0
     */
    public static Picture parameterSweep(
            List<Outcome.Computed> points, boolean unreliability, double width, double height) {
        String param = points.get(0).subject().parameters().keySet().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Function<Outcome.Computed, Rational> swept =
                point -> Objects.requireNonNull(point.subject().parameters().get(param));
        ToDoubleFunction<Outcome.Computed> x = point -> swept.apply(point).toDouble();
        ToDoubleFunction<Outcome.Computed> y = point ->
                (unreliability ? point.result().unreliability() : point.result().reliability()).value();
        List<Outcome.Computed> shown = points.stream()
                .filter(point ->
                        Double.isFinite(x.applyAsDouble(point)) && (!unreliability || y.applyAsDouble(point) > 0))
                .sorted(Comparator.comparingDouble(x))
                .toList();
        if (shown.isEmpty()) {
            return notice("No point has an unreliability above 0.", width, height);
        }
        DoubleSummaryStatistics xs = shown.stream().mapToDouble(x).summaryStatistics();
        DoubleSummaryStatistics ys = shown.stream().mapToDouble(y).summaryStatistics();
        Plot plot = new Plot(
                Axis.linear(
                        xs.getMin(),
                        xs.getMax(),
                        (int) (width / Plot.PIXELS_PER_COLUMN),
                        shown.stream().map(swept).allMatch(Rational::isWhole)),
                param,
                unreliability
                        ? Axis.logarithmic(ys.getMin(), ys.getMax(), Plot.rows(height))
                        : Axis.linear(ys.getMin(), ys.getMax(), Plot.rows(height), false),
                unreliability ? "Unreliability" : "Reliability",
                width,
                height);
        Map<String, List<Outcome.Computed>> series = shown.stream()
                .collect(Collectors.groupingBy(
                        point -> without(param, point.subject()), LinkedHashMap::new, Collectors.toList()));
        int index = 0;
        for (Map.Entry<String, List<Outcome.Computed>> line : series.entrySet()) {
            Colour colour = Colour.SERIES.get(index++ % Colour.SERIES.size());
            addSeries(plot, line.getValue(), point -> plot.at(x.applyAsDouble(point), y.applyAsDouble(point)), colour);
            if (!line.getKey().isEmpty()) {
                plot.addToLegend(line.getKey(), colour);
            }
        }
        return plot.picture();
    }

    private static void addSeries(
            Plot plot, List<Outcome.Computed> points, Function<Outcome.Computed, Point> at, Colour colour) {
        plot.add(new Shape.Stroke(points.stream().map(at).toList(), 2, colour));
        for (Outcome.Computed point : points) {
            boolean exact = point.result().kind() == Result.Kind.EXACT;
            if (!exact || points.size() <= MOST_DOTS) {
                plot.add(new Shape.Box(at.apply(point), 7, 7, 3.5, exact ? colour : Colour.NODE, colour, 1.5));
            }
        }
    }

    private static String without(String param, Case subject) {
        Map<String, Rational> others = new LinkedHashMap<>(subject.parameters());
        others.remove(param);
        return new Case(subject.analysis(), subject.place(), others).point();
    }

    public static double heightOfBars(int bars) {
        return (bars + 1.2) * BAR_PITCH;
    }

    /** Birnbaum's importance as ranked bars, for as many components as fit. A line spans each interval. */
    public static Picture importance(List<Measures> ranked, UnaryOperator<String> names, double width, double height) {
        List<Measures> shown = ranked.stream()
                .limit(Math.max(1, (long) (height / BAR_PITCH) - 1))
                .toList();
        Function<Measures, String> name = each -> Ascii.truncate(names.apply(each.component()), LONGEST_NAME, "...");
        double left = 2 * MARGIN
                + shown.stream().map(name).mapToDouble(Shape.Label::width).max().orElse(0);
        double right = Stream.concat(
                        Stream.of("0.000000000"), shown.stream().map(each -> Figures.range(each.birnbaum())))
                .mapToDouble(Shape.Label::width)
                .max()
                .orElseThrow();
        double longest = Math.max(0, width - left - 2 * MARGIN - right);
        double greatest = shown.stream()
                .mapToDouble(each -> each.birnbaum().upper())
                .max()
                .orElse(0);
        DoubleUnaryOperator lengthOf = figure -> figure == 0 ? 0 : Math.max(2, longest * figure / greatest);
        ImportanceScale scale = new ImportanceScale(ranked);
        List<Shape> shapes = new ArrayList<>();
        String title = "Birnbaum importance"
                + (shown.size() < ranked.size() ? ": the first " + shown.size() + " of " + ranked.size() : "");
        shapes.add(new Shape.Label(new Point(MARGIN, BAR_PITCH / 2 + 2), title, Shape.Anchor.START, Colour.TEXT));
        for (int rank = 0; rank < shown.size(); rank++) {
            Measures each = shown.get(rank);
            double y = (rank + 1.5) * BAR_PITCH + 2;
            Interval birnbaum = each.birnbaum();
            double length = lengthOf.applyAsDouble(birnbaum.value());
            Point end = new Point(left + lengthOf.applyAsDouble(birnbaum.upper()), y);
            shapes.add(new Shape.Label(new Point(left - MARGIN, y), name.apply(each), Shape.Anchor.END, Colour.TEXT));
            shapes.add(Shape.Box.filled(
                    new Point(left + length / 2, y),
                    length,
                    BAR_PITCH - 7,
                    1,
                    scale.colour(each.component()).orElse(Colour.ARC)));
            if (birnbaum.lower() < birnbaum.upper()) {
                shapes.add(new Shape.Stroke(
                        List.of(new Point(left + lengthOf.applyAsDouble(birnbaum.lower()), y), end), 1.5, Colour.TEXT));
            }
            shapes.add(new Shape.Label(
                    new Point(end.x() + MARGIN, y), Figures.range(birnbaum), Shape.Anchor.START, Colour.MUTED));
        }
        return new Picture(width, height, shapes);
    }

    static Picture notice(String text, double width, double height) {
        return new Picture(
                width,
                height,
                List.of(new Shape.Label(new Point(width / 2, height / 2), text, Shape.Anchor.MIDDLE, Colour.MUTED)));
    }
}
