package org.msn.report.internal.picture;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.msn.engine.Coordinates;

/** Lays a network out as a map: its nodes are dots, at their places or else where the mesh puts them. */
final class MapLayout {
    private static final double MARGIN = 36;
    private static final double SMALLEST_SIDE = 240;

    /** A small network does not grow to fill a large area. */
    private static final double LONGEST_USUAL_ARC = 130;

    private static final double BOW = 7;
    private static final int SEGMENTS = 10;

    /** In sunflower order, each next seed turns by this angle. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private MapLayout() {}

    /** One place alone says nothing about a shape. */
    static boolean hasPlaces(DiagramGraph graph) {
        return Set.copyOf(projected(graph.coordinates()).values()).size() > 1;
    }

    static NetworkLayout of(DiagramGraph graph, double width, double height, BooleanSupplier cancelled) {
        Point room =
                new Point(Math.max(width, SMALLEST_SIDE) - 2 * MARGIN, Math.max(height, SMALLEST_SIDE) - 2 * MARGIN);
        Map<String, Point> points = hasPlaces(graph)
                ? MeshPlacement.of(graph, projected(graph.coordinates()), cancelled)
                : turnedToFit(graph, MeshPlacement.of(graph, Map.of(), cancelled), room);
        Frame frame = Frame.around(points.values());
        double usual = usualLength(graph, points);
        double scale = Math.min(frame.scaleToFit(room), usual > 0 ? LONGEST_USUAL_ARC / usual : Double.MAX_VALUE);
        Multiset<Point> taken = HashMultiset.create();
        points.replaceAll((node, at) -> {
            // Nodes at one place would hide each other.
            int before = taken.add(at, 1);
            double away = Math.min(MARGIN / 2, 9 * Math.sqrt(before));
            return new Point(
                    MARGIN + (at.x() - frame.left()) * scale + away * Math.cos(before * GOLDEN_ANGLE),
                    MARGIN + (at.y() - frame.top()) * scale + away * Math.sin(before * GOLDEN_ANGLE));
        });
        return joined(graph, frame.width() * scale + 2 * MARGIN, frame.height() * scale + 2 * MARGIN, points);
    }

    /** The smallest upright rectangle around some points. */
    private record Frame(double left, double top, double width, double height) {
        static Frame around(Collection<Point> points) {
            DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
            DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
            return new Frame(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        }

        double scaleToFit(Point room) {
            return Math.min(room.x() / width, room.y() / height);
        }
    }

    /**
     * North is up. Numbers that could be degrees, and are not all whole, are taken for them: a degree of longitude is
     * then as long as at the middle latitude, and a network may span the date line.
     */
    private static Map<String, Point> projected(Map<String, Coordinates> places) {
        Map<String, Point> points = new HashMap<>();
        places.forEach((node, at) ->
                points.put(node, new Point(at.east().toDouble(), 0 - at.north().toDouble())));
        boolean degrees = points.values().stream().allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 85)
                && places.values().stream()
                        .anyMatch(at -> !at.east().isWhole() || !at.north().isWhole());
        if (degrees) {
            Frame frame = Frame.around(points.values());
            UnaryOperator<Point> eastwards = at -> new Point(at.x() < 0 ? at.x() + 360 : at.x(), at.y());
            if (Frame.around(points.values().stream().map(eastwards).toList()).width() < frame.width() / 2) {
                points.replaceAll((node, at) -> eastwards.apply(at));
            }
            double shrink = Math.cos(Math.toRadians(frame.top() + frame.height() / 2));
            points.replaceAll((node, at) -> new Point(at.x() * shrink, at.y()));
        }
        // At any other scale, the squares of distances could leave the range of a double.
        Frame all = Frame.around(points.values());
        double size = Math.max(Double.MIN_NORMAL, Math.max(all.width(), all.height()));
        points.replaceAll((node, at) -> new Point((at.x() - all.left()) / size, (at.y() - all.top()) / size));
        return points;
    }

    /** Turns a mesh so that it can be drawn largest, which sets a grid upright, with its sources at the top left. */
    private static Map<String, Point> turnedToFit(DiagramGraph graph, Map<String, Point> points, Point room) {
        Map<String, Point> best = points;
        double largest = 0;
        for (int degrees = 0; degrees < 180; degrees++) {
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            Map<String, Point> turned = new LinkedHashMap<>(points);
            turned.replaceAll((node, at) -> new Point(at.x() * cos - at.y() * sin, at.x() * sin + at.y() * cos));
            Frame frame = Frame.around(turned.values());
            // A tight frame counts too, or a long grid would lie along the diagonal.
            double size = frame.scaleToFit(room) / Math.max(1, frame.width() * frame.height());
            if (size > largest) {
                largest = size;
                best = turned;
            }
        }
        Frame whole = Frame.around(best.values());
        Point start = best.entrySet().stream()
                .filter(node -> graph.sources().contains(node.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(best.values().iterator().next());
        double across = start.x() > whole.left() + whole.width() / 2 ? -1 : 1;
        double down = start.y() > whole.top() + whole.height() / 2 ? -1 : 1;
        best.replaceAll((node, at) -> new Point(across * at.x(), down * at.y()));
        return best;
    }

    /** The median length of the arcs, or 0 if there are none. */
    static double usualLength(DiagramGraph graph, Map<String, Point> points) {
        double[] lengths = graph.arcs().stream()
                .mapToDouble(arc -> at(points, arc.tail()).distanceTo(at(points, arc.head())))
                .sorted()
                .toArray();
        return lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    }

    /** Joins the nodes by straight arcs, or by curves where they are parallel. */
    static NetworkLayout joined(DiagramGraph graph, double width, double height, Map<String, Point> centres) {
        double dot = graph.arcs().isEmpty() ? 5 : Math.max(1.5, Math.min(5, usualLength(graph, centres) / 7));
        Map<String, List<Point>> polylines = new LinkedHashMap<>();
        for (List<DiagramGraph.Link> arcs : graph.parallels()) {
            Point start = at(centres, arcs.get(0).tail());
            Point end = at(centres, arcs.get(0).head());
            double length = Math.max(1e-9, start.distanceTo(end));
            double pitch = Math.min(Math.min(BOW, 3 * BOW / arcs.size()), length / 4) / length;
            for (int i = 0; i < arcs.size(); i++) {
                double bow = (2 * i - (arcs.size() - 1)) * pitch;
                Point half = start.towards(end, 0.5);
                Point control =
                        new Point(half.x() + bow * (end.y() - start.y()), half.y() + bow * (start.x() - end.x()));
                DiagramGraph.Link arc = arcs.get(i);
                polylines.put(
                        arc.name(),
                        curve(
                                at(centres, arc.tail()),
                                control,
                                at(centres, arc.head()),
                                Math.min(0.3, dot / length),
                                bow == 0 ? 1 : SEGMENTS));
            }
        }
        return new NetworkLayout(graph, width, height, centres, polylines, Map.of(), dot);
    }

    /** A quadratic Bézier curve, without a share of it at each end. */
    private static List<Point> curve(Point from, Point control, Point to, double cut, int segments) {
        return IntStream.rangeClosed(0, segments)
                .mapToDouble(step -> cut + (1 - 2 * cut) * step / segments)
                .mapToObj(share -> from.towards(control, share).towards(control.towards(to, share), share))
                .toList();
    }

    private static Point at(Map<String, Point> points, String node) {
        return Objects.requireNonNull(points.get(node));
    }
}
