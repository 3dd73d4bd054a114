package org.msn.report.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The line that explains the marks of a network's picture. */
public final class Legend {
    public static final double HEIGHT = 22;

    private final List<Shape> shapes = new ArrayList<>();
    private final double y;
    private double x = 8;

    private Legend(double top) {
        y = top + HEIGHT / 2;
    }

    /** A picture that is empty down to the given height, where the line begins. */
    public static Picture of(DiagramGraph graph, NetworkMarks marks, double top) {
        Legend legend = new Legend(top);
        if (!graph.sources().isEmpty()) {
            legend.add("source", 12, at -> new Shape.Box(at, 12, 12, 1, Colour.SOURCE, Colour.TEXT, 1));
            legend.add("sink", 12, at -> new Shape.Box(at, 12, 12, 1, Colour.SINK, Colour.TEXT, 1));
        }
        if (!marks.bought().containsAll(graph.possible())) {
            legend.add(
                    "possible",
                    16,
                    at -> new Shape.Stroke(
                            List.of(new Point(at.x() - 8, at.y()), new Point(at.x() + 8, at.y())),
                            1.4,
                            Colour.ARC,
                            true));
        }
        if (!marks.bought().isEmpty()) {
            legend.add("bought", 16, at -> Shape.Box.filled(at, 16, 8, 0, Colour.BOUGHT));
        }
        if (!marks.importance().isEmpty()) {
            for (int step = 0; step < 10; step++) {
                legend.shapes.add(Shape.Box.filled(
                        new Point(legend.x + 2.5, legend.y), 5, 8, 0, Colour.ofImportance(step / 10.0)));
                legend.x += 4;
            }
            legend.add("importance", 5, at -> Shape.Box.filled(at, 5, 8, 0, Colour.ofImportance(1)));
        }
        return new Picture(legend.x, legend.shapes.isEmpty() ? top : top + HEIGHT, legend.shapes);
    }

    private void add(String text, double width, Function<Point, Shape> mark) {
        shapes.add(mark.apply(new Point(x + width / 2, y)));
        shapes.add(new Shape.Label(new Point(x + width + 5, y), text, Shape.Anchor.START, Colour.MUTED));
        x += width + 14 + Shape.Label.width(text);
    }
}
