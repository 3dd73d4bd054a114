package org.msn.report.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.msn.dsl.internal.source.TextWidth;

/** One thing to draw. */
public sealed interface Shape {
    /** A line through some points. */
    public record Stroke(List<Point> points, double width, Colour colour, boolean dashed) implements Shape {
        /** The length of a dash, and of the gap after it. */
        public static final int DASH = 5;

        Stroke(List<Point> points, double width, Colour colour) {
            this(points, width, colour, false);
        }
    }

    /** A filled polygon. */
    public record Area(List<Point> corners, Colour colour) implements Shape {}

    /** A rectangle with round corners; a circle if they are round enough. */
    public record Box(
            Point centre, double width, double height, double radius, Colour fill, Colour border, double borderWidth)
            implements Shape {
        /**
         * The corners of a polygon that looks the same, for a toolkit that has no round rectangle in fractions of a
         * pixel.
         */
        public List<Point> outline() {
            List<Point> points = new ArrayList<>();
            for (int corner = 0; corner < 4; corner++) {
                double x = centre.x() + (corner % 3 == 0 ? 1 : -1) * Math.max(0, width / 2 - radius);
                double y = centre.y() + (corner < 2 ? 1 : -1) * Math.max(0, height / 2 - radius);
                for (int step = 0; step <= 6; step++) {
                    double angle = (corner + step / 6.0) * Math.PI / 2;
                    points.add(
                            new Point(x + Math.min(radius, width / 2) * Math.cos(angle), y + radius * Math.sin(angle)));
                }
            }
            return points;
        }

        static Box filled(Point centre, double width, double height, double radius, Colour colour) {
            return new Box(centre, width, height, radius, colour, colour, 0);
        }
    }

    /** One line of text, centred on the height of a point. */
    public record Label(Point at, String text, Anchor anchor, Colour colour) implements Shape {
        /** The size of the font in pixels, for which room is left. */
        public static final int SIZE = 12;

        /** No font is at hand here, so this allows for a wide one. */
        static double width(String text) {
            return 0.62 * SIZE * TextWidth.of(text);
        }
    }

    /** Nothing to see: a text to show while the pointer rests near a line. */
    public record Tooltip(List<Point> along, String text) implements Shape {}

    /** Nothing to see: a point of a chart that stands for a row of its table, with a text to show near it. */
    public record Spot(Point at, int row, String text) implements Shape {}

    /** Which part of a label lies at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
