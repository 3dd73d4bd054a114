package org.msn.report.internal.picture;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the nodes and arcs of a graph lie.
 *
 * @param polylines each arc's points, from the edge of its tail to that of its head
 * @param labels where the arcs' names go; empty for a network that they would crowd
 */
public record NetworkLayout(
        DiagramGraph graph,
        double width,
        double height,
        Map<String, Point> centres,
        Map<String, List<Point>> polylines,
        Map<String, Point> labels) {
    /** Networks of more nodes and arcs take long to lay out, and show nothing to the eye. */
    public static final int MOST_ELEMENTS = 3_000;

    static final double NODE_HEIGHT = 24;
    private static final int LONGEST_NAME = 20;

    static String shortName(String name) {
        return Ascii.truncate(name, LONGEST_NAME, "...");
    }

    static double nodeWidth(String name) {
        return Math.max(NODE_HEIGHT, Shape.Label.width(shortName(name)) + 12);
    }

    static boolean covers(String node, Point centre, Point point) {
        return Math.abs(point.x() - centre.x()) <= nodeWidth(node) / 2
                && Math.abs(point.y() - centre.y()) <= NODE_HEIGHT / 2;
    }

    /** The name of the node at a point, or else of the nearest arc within reach of it. */
    public Optional<String> elementAt(Point point, double reach) {
        Map<String, Double> distances = new HashMap<>();
        polylines.forEach((arc, polyline) -> IntStream.range(1, polyline.size())
                .forEach(i -> distances.merge(
                        arc, point.distanceToSegment(polyline.get(i - 1), polyline.get(i)), Math::min)));
        labels.forEach((arc, label) -> distances.merge(arc, point.distanceTo(label) / 2, Math::min));
        centres.forEach((node, centre) -> {
            if (covers(node, centre, point)) {
                distances.put(node, -1.0);
            }
        });
        return distances.entrySet().stream()
                .filter(each -> each.getValue() <= reach)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
