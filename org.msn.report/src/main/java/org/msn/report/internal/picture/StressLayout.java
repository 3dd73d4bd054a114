package org.msn.report.internal.picture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places the nodes of a small network by stress majorisation, and joins them by straight arcs, or by curves where they
 * are parallel.
 */
final class StressLayout {
    private static final double FREE_LENGTH = 84;
    private static final double BOW = 22;
    private static final double MARGIN = 14;
    private static final int TRIES = 16;
    private static final int SEGMENTS = 80;

    private final DiagramGraph graph;
    private final Map<String, Point> centres = new LinkedHashMap<>();
    private final Map<String, List<Point>> polylines = new LinkedHashMap<>();
    private final Map<String, Point> labels = new LinkedHashMap<>();

    private StressLayout(DiagramGraph graph) {
        this.graph = graph;
    }

    /** The best of some tries, unless each has an arc run through a node that is not its own. */
    static Optional<NetworkLayout> of(
            DiagramGraph graph, LayoutChooser.Orientation orientation, IElkProgressMonitor monitor) {
        Random random = new Random(1);
        List<StressLayout> tries = new ArrayList<>();
        for (int attempt = 0; attempt < TRIES && !monitor.isCanceled(); attempt++) {
            StressLayout layout = new StressLayout(graph);
            layout.placeNodes(random, monitor);
            layout.turn(orientation);
            graph.parallels().forEach(layout::join);
            tries.add(layout);
        }
        return tries.stream()
                .sorted(Comparator.comparingLong(StressLayout::crossings).thenComparingDouble(layout -> -layout.span()))
                .filter(StressLayout::isClear)
                .findFirst()
                .map(StressLayout::labelled)
                .map(StressLayout::framed);
    }

    private void placeNodes(Random random, IElkProgressMonitor monitor) {
        ElkNode root = ElkGraphUtil.createGraph();
        // This makes it start from the places that are given, and so lets each try end in another local optimum.
        root.setProperty(StressOptions.INTERACTIVE, true);
        root.setProperty(
                StressOptions.DESIRED_EDGE_LENGTH,
                FREE_LENGTH
                        + graph.nodes().stream()
                                .mapToDouble(NetworkLayout::nodeWidth)
                                .max()
                                .orElse(0));
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        for (String name : graph.nodes()) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(NetworkLayout.nodeWidth(name), NetworkLayout.NODE_HEIGHT);
            node.setLocation(random.nextDouble(FREE_LENGTH), random.nextDouble(FREE_LENGTH));
            nodes.put(name, node);
        }
        graph.arcs().forEach(arc -> ElkGraphUtil.createSimpleEdge(nodes.get(arc.tail()), nodes.get(arc.head())));
        new StressLayoutProvider().layout(root, monitor);
        nodes.forEach((name, node) -> centres.put(name, LayeredLayout.centre(node)));
    }

    private void turn(LayoutChooser.Orientation orientation) {
        Point from =
                middle(graph.sources().isEmpty() ? List.of(graph.arcs().get(0).tail()) : graph.sources());
        Point to = middle(
                graph.sinks().isEmpty()
                        ? List.of(graph.arcs().get(graph.arcs().size() - 1).head())
                        : graph.sinks());
        double angle = (orientation == LayoutChooser.Orientation.DOWNWARDS ? Math.PI / 2 : 0)
                - Math.atan2(to.y() - from.y(), to.x() - from.x());
        centres.replaceAll((node, at) -> new Point(
                at.x() * Math.cos(angle) - at.y() * Math.sin(angle),
                at.x() * Math.sin(angle) + at.y() * Math.cos(angle)));
    }

    private Point middle(Collection<String> nodes) {
        return new Point(
                nodes.stream().mapToDouble(node -> centre(node).x()).average().orElse(0),
                nodes.stream().mapToDouble(node -> centre(node).y()).average().orElse(0));
    }

    private Point centre(String node) {
        return Objects.requireNonNull(centres.get(node));
    }

    /** Draws the arcs between one pair of nodes. */
    private void join(List<DiagramGraph.Link> arcs) {
        Point start = centre(arcs.get(0).tail());
        Point end = centre(arcs.get(0).head());
        Point half = start.towards(end, 0.5);
        Point normal =
                new Point((end.y() - start.y()) / start.distanceTo(end), (start.x() - end.x()) / start.distanceTo(end));

        for (int i = 0; i < arcs.size(); i++) {
            DiagramGraph.Link arc = arcs.get(i);
            double bow = (i - (arcs.size() - 1) / 2.0) * BOW;
            Point control = new Point(half.x() + 2 * bow * normal.x(), half.y() + 2 * bow * normal.y());
            List<Point> curve = IntStream.rangeClosed(0, SEGMENTS)
                    .mapToObj(step -> centre(arc.tail())
                            .towards(control, (double) step / SEGMENTS)
                            .towards(
                                    control.towards(centre(arc.head()), (double) step / SEGMENTS),
                                    (double) step / SEGMENTS))
                    .filter(point -> !covers(arc.tail(), point) && !covers(arc.head(), point))
                    .toList();
            polylines.put(arc.name(), curve);
        }
    }

    private long crossings() {
        return graph.arcs().stream()
                .mapToLong(one -> graph.arcs().stream()
                        .filter(other -> straddles(one, other) && straddles(other, one))
                        .count())
                .sum();
    }

    /** Tells whether the ends of another arc lie on different sides of the line through one. */
    private boolean straddles(DiagramGraph.Link one, DiagramGraph.Link other) {
        Point from = centre(one.tail());
        Point to = centre(one.head());
        ToDoubleFunction<Point> side =
                point -> (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
        return side.applyAsDouble(centre(other.tail())) * side.applyAsDouble(centre(other.head())) < -1;
    }

    /** How far the sinks lie from the sources: a folded picture has them close. */
    private double span() {
        return middle(graph.sources()).distanceTo(middle(graph.sinks()));
    }

    /** Puts each name beside its arc, where it is farthest from the other arcs and the names so far. */
    private StressLayout labelled() {
        polylines.forEach((arc, polyline) -> {
            List<Point> obstacles = Stream.concat(
                            polylines.values().stream()
                                    .filter(other -> !other.equals(polyline))
                                    .flatMap(List::stream),
                            labels.entrySet().stream().flatMap(StressLayout::extent))
                    .toList();
            double halfWidth = Shape.Label.width(NetworkLayout.shortName(arc)) / 2;
            ToDoubleFunction<Point> room = at -> obstacles.stream()
                    .mapToDouble(point -> Math.max(
                            Math.abs(point.x() - at.x()) - halfWidth,
                            Math.abs(point.y() - at.y()) - Shape.Label.SIZE / 2.0))
                    .reduce(roomAmongNodes(at, halfWidth), Math::min);
            labels.put(
                    arc,
                    DoubleStream.of(0.5, 0.38, 0.62, 0.26, 0.74)
                            .mapToObj(share -> (int) (share * (polyline.size() - 1)))
                            .flatMap(index -> Stream.of(1, -1)
                                    .map(side -> polyline.get(index)
                                            .beside(polyline.get(index + 1), side, halfWidth, Shape.Label.SIZE / 2.0)))
                            .max(Comparator.comparingDouble(room))
                            .orElseThrow());
        });
        return this;
    }

    /** A node hides a label, so to lie under one counts for more than to touch a line. */
    private double roomAmongNodes(Point label, double halfWidth) {
        return centres.entrySet().stream()
                .mapToDouble(node -> Math.max(
                        Math.abs(node.getValue().x() - label.x())
                                - halfWidth
                                - NetworkLayout.nodeWidth(node.getKey()) / 2,
                        Math.abs(node.getValue().y() - label.y())
                                - (Shape.Label.SIZE + NetworkLayout.NODE_HEIGHT) / 2.0))
                .map(gap -> gap < 0 ? gap - Shape.Label.SIZE : Shape.Label.SIZE)
                .reduce(Shape.Label.SIZE, Math::min);
    }

    private static Stream<Point> extent(Map.Entry<String, Point> label) {
        double width = Shape.Label.width(NetworkLayout.shortName(label.getKey()));
        return DoubleStream.of(-0.5, -0.25, 0, 0.25, 0.5)
                .boxed()
                .flatMap(share -> Stream.of(-0.5, 0.5)
                        .map(side -> new Point(
                                label.getValue().x() + share * width,
                                label.getValue().y() + side * Shape.Label.SIZE)));
    }

    private boolean covers(String node, Point point) {
        return NetworkLayout.covers(node, centre(node), point);
    }

    private boolean isClear() {
        return polylines.values().stream()
                .allMatch(polyline -> polyline.size() > SEGMENTS / 5
                        && polyline.stream()
                                .noneMatch(point -> graph.nodes().stream().anyMatch(node -> covers(node, point))));
    }

    private NetworkLayout framed() {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        Stream.concat(centres.entrySet().stream(), labels.entrySet().stream()).forEach(named -> {
            for (double side : new double[] {-0.5, 0.5}) {
                xs.accept(named.getValue().x() + side * NetworkLayout.nodeWidth(named.getKey()));
                ys.accept(named.getValue().y() + side * NetworkLayout.NODE_HEIGHT);
            }
        });
        UnaryOperator<Point> shift =
                point -> new Point(point.x() - xs.getMin() + MARGIN, point.y() - ys.getMin() + MARGIN);
        centres.replaceAll((node, at) -> shift.apply(at));
        labels.replaceAll((arc, at) -> shift.apply(at));
        polylines.replaceAll((arc, polyline) -> polyline.stream().map(shift).toList());
        return new NetworkLayout(
                graph,
                xs.getMax() - xs.getMin() + 2 * MARGIN,
                ys.getMax() - ys.getMin() + 2 * MARGIN,
                centres,
                polylines,
                labels,
                0);
    }
}
