package org.msn.report.internal.picture;

import java.util.ArrayList;
import java.util.List;

/** The frame of a chart with two axes, to which data are added. */
final class Plot {
    static final double PIXELS_PER_ROW = 30;
    static final double PIXELS_PER_COLUMN = 80;

    private static final double TOP = 30;
    private static final double BOTTOM = 38;
    private static final double RIGHT = 26;
    private static final double GAP = 6;

    private final List<Shape> shapes = new ArrayList<>();
    private final Axis across;
    private final Axis up;
    private final double width;
    private final double height;
    private final double left;
    private double legendEnd;

    Plot(Axis across, String acrossTitle, Axis up, String upTitle, double width, double height) {
        this.across = across;
        this.up = up;
        this.width = width;
        this.height = height;
        left = 2 * GAP
                + up.ticks().values().stream()
                        .mapToDouble(Shape.Label::width)
                        .max()
                        .orElse(0);
        up.ticks().forEach((value, text) -> {
            shapes.add(new Shape.Stroke(
                    List.of(new Point(left, y(value)), new Point(width - RIGHT, y(value))), 1, Colour.GRID));
            shapes.add(new Shape.Label(new Point(left - GAP, y(value)), text, Shape.Anchor.END, Colour.MUTED));
        });
        across.ticks().forEach((value, text) -> {
            shapes.add(new Shape.Stroke(
                    List.of(new Point(x(value), TOP), new Point(x(value), height - BOTTOM)), 1, Colour.GRID));
            shapes.add(new Shape.Label(
                    new Point(x(value), height - BOTTOM + 2 * GAP), text, Shape.Anchor.MIDDLE, Colour.MUTED));
        });
        shapes.add(new Shape.Label(new Point(GAP, 2 * GAP), upTitle, Shape.Anchor.START, Colour.TEXT));
        shapes.add(new Shape.Label(
                new Point((left + width - RIGHT) / 2, height - 1.5 * GAP),
                acrossTitle,
                Shape.Anchor.MIDDLE,
                Colour.TEXT));
        legendEnd = 4 * GAP + Shape.Label.width(upTitle);
    }

    static int rows(double height) {
        return (int) ((height - TOP - BOTTOM) / PIXELS_PER_ROW) + 1;
    }

    /** Where a pair of values is drawn. */
    Point at(double acrossValue, double upValue) {
        return new Point(x(acrossValue), y(upValue));
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    /** Names a series beside the title, if there is room. */
    void addToLegend(String name, Colour colour) {
        if (legendEnd + 2 * GAP + Shape.Label.width(name) <= width) {
            shapes.add(Shape.Box.filled(new Point(legendEnd + GAP / 2, 2 * GAP), 8, 8, 4, colour));
            shapes.add(
                    new Shape.Label(new Point(legendEnd + 2 * GAP, 2 * GAP), name, Shape.Anchor.START, Colour.MUTED));
        }
        legendEnd += 4 * GAP + Shape.Label.width(name);
    }

    Picture picture() {
        return new Picture(width, height, List.copyOf(shapes));
    }

    private double x(double value) {
        return left + across.share(value) * (width - RIGHT - left);
    }

    private double y(double value) {
        return height - BOTTOM - up.share(value) * (height - BOTTOM - TOP);
    }
}
