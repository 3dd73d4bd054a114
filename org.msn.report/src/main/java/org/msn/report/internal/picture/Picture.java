package org.msn.report.internal.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A drawing that any toolkit can paint: shapes from back to front, in pixels from the top left. */
public record Picture(double width, double height, List<Shape> shapes) {
    public static final Picture EMPTY = new Picture(1, 1, List.of());

    private static final double REACH = 16;
    private static final double RING = 14;

    /** The spot of a chart that is nearest to a point, if any is near. */
    public Optional<Shape.Spot> spotAt(Point point) {
        return spots().filter(spot -> spot.at().distanceTo(point) <= REACH)
                .min(Comparator.comparingDouble(spot -> spot.at().distanceTo(point)));
    }

    public Optional<Shape.Spot> spotOf(int row) {
        return spots().filter(spot -> spot.row() == row).findFirst();
    }

    /** This chart with a ring around the spot of a row, if it has one. */
    public Picture marking(int row) {
        Stream<Shape> ring = spotOf(row).stream().map(spot -> {
            List<Point> outline = Shape.Box.filled(spot.at(), RING, RING, RING / 2, Colour.TEXT)
                    .outline();
            return new Shape.Stroke(outline, 2, Colour.TEXT);
        });
        return new Picture(width, height, Stream.concat(shapes.stream(), ring).toList());
    }

    public Stream<Shape.Spot> spots() {
        return shapes.stream().filter(Shape.Spot.class::isInstance).map(Shape.Spot.class::cast);
    }
}
