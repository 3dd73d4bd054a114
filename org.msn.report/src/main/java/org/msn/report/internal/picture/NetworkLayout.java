package org.msn.report.internal.picture;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the nodes and arcs of a graph lie.
 *
 * @param polylines each arc's points, from the edge of its tail to that of its head
 * @param labels where the arcs' names go; empty for a network that they would crowd
 * @param dot the radius of the nodes of a map, whose names go beside them; 0 if they are boxes around their names
 */
public record NetworkLayout(
        DiagramGraph graph,
        double width,
        double height,
        Map<String, Point> centres,
        Map<String, List<Point>> polylines,
        Map<String, Point> labels,
        double dot) {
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

    public boolean isMap() {
        return dot > 0;
    }

    /** A map with its distances multiplied. Its marks keep their size, so a larger one has room for more names. */
    public NetworkLayout stretched(double factor) {
        Map<String, Point> moved = new LinkedHashMap<>();
        centres.forEach((node, at) -> moved.put(node, new Point(at.x() * factor, at.y() * factor)));
        return MapLayout.joined(graph, width * factor, height * factor, moved);
    }

    /** The name of the node at a point, or else of the nearest arc within reach of it. */
    public Optional<String> elementAt(Point point, double reach) {
        Map<String, Double> distances = new HashMap<>();
        polylines.forEach((arc, polyline) -> IntStream.range(1, polyline.size())
                .forEach(i -> distances.merge(
                        arc, point.distanceToSegment(polyline.get(i - 1), polyline.get(i)), Math::min)));
        labels.forEach((arc, label) -> distances.merge(arc, point.distanceTo(label) / 2, Math::min));
        centres.forEach((node, centre) -> {
            if (isMap() ? centre.distanceTo(point) <= dot + 2 : covers(node, centre, point)) {
                distances.put(node, -1 / (1 + centre.distanceTo(point)));
            }
        });
        return distances.entrySet().stream()
                .filter(each -> each.getValue() <= reach)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
