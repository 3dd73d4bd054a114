package org.msn.report.internal.picture;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts names on a map, greedily and the most wanted first. Each takes the spot beside its element that the fewest arcs
 * cross, and gives way if it would cover another name or, unless the reader looks for it, a node.
 */
final class MapLabels {
    /** What is taken is kept on a raster of this many pixels. */
    private static final double CELL = 2;

    private static final double HEIGHT = Shape.Label.SIZE + 1;

    /** The share of a name that arcs may cross, unless it is one that the reader has asked for. */
    private static final double MOST_CROSSED = 0.06;

    /** Where arcs are this long, there is room to name all of them. */
    private static final double ROOMY = 120;

    private static final int MOST_IMPORTANT = 5;
    private static final int FEW_NODES = 100;
    private static final double SMALL_DOT = 3;
    private static final double CLEARANCE = 6;

    /** Where nearly all nodes are ends, that is no reason to name one. */
    static final int FEW_ENDS = 12;

    private final NetworkLayout layout;
    private final int columns;
    private final double usual;
    private final double spacing;
    private final BitSet nodes = new BitSet();
    private final BitSet taken = new BitSet();
    private final BitSet crossed = new BitSet();
    private final Set<String> tried = new HashSet<>();
    private final List<Shape> shapes = new ArrayList<>();

    /** What a name may cover. None covers another name. */
    private enum Cover {
        NOTHING,
        ARCS,
        /** For a name that the reader looks for, where it has no better spot. */
        NODES
    }

    private MapLabels(NetworkLayout layout) {
        this.layout = layout;
        usual = MapLayout.usualLength(layout.graph(), layout.centres());
        spacing = usual < ROOMY / 4 ? 4 * HEIGHT : HEIGHT;
        columns = (int) (layout.width() / CELL) + 1;
        layout.centres().values().forEach(centre -> cellsOfNode(centre).forEach(nodes::set));
        for (List<Point> line : layout.polylines().values()) {
            for (int i = 1; i < line.size(); i++) {
                int steps = (int) (line.get(i - 1).distanceTo(line.get(i)) / CELL) + 1;
                for (int step = 0; step <= steps; step++) {
                    cells(line.get(i - 1).towards(line.get(i), (double) step / steps), 0, 0)
                            .forEach(crossed::set);
                }
            }
        }
    }

    static List<Shape> of(NetworkLayout layout, NetworkMarks marks) {
        MapLabels labels = new MapLabels(layout);
        DiagramGraph graph = layout.graph();
        List<String> arcs = Lists.transform(graph.arcs(), DiagramGraph.Link::name);
        Stream.concat(graph.nodes().stream(), arcs.stream())
                .filter(marks.highlighted()::contains)
                .forEach(element -> labels.add(element, Colour.HIGHLIGHT, Cover.NODES));
        graph.arcs().stream()
                .filter(arc -> marks.highlighted().contains(arc.name()))
                .flatMap(arc -> Stream.of(arc.tail(), arc.head()))
                .forEach(node -> labels.add(node, Colour.TEXT, Cover.NODES));
        Stream.of(graph.sources(), graph.sinks())
                .filter(ends -> ends.size() <= FEW_ENDS)
                .forEach(ends -> graph.nodes().stream()
                        .filter(ends::contains)
                        .forEach(node -> labels.add(node, Colour.TEXT, Cover.NODES)));
        if (marks.highlighted().isEmpty()) {
            marks.mostImportant()
                    .limit(MOST_IMPORTANT)
                    .forEach(element -> labels.add(element, Colour.ofImportance(1), Cover.NODES));
        }
        double usual = labels.usual;
        Multiset<String> degrees = HashMultiset.create();
        graph.arcs().forEach(arc -> degrees.addAll(List.of(arc.tail(), arc.head())));
        graph.nodes().stream()
                .sorted(Comparator.comparing(node -> -degrees.count(node)))
                .forEach(node -> labels.add(
                        node,
                        Colour.TEXT,
                        usual >= ROOMY / 4 && graph.nodes().size() <= FEW_NODES ? Cover.ARCS : Cover.NOTHING));
        if (usual >= (arcs.size() <= LayoutChooser.MOST_STRAIGHT_ARCS ? ROOMY / 2 : ROOMY)) {
            arcs.forEach(arc -> labels.add(arc, Colour.MUTED, Cover.NOTHING));
        }
        return labels.shapes;
    }

    private void add(String element, Colour colour, Cover cover) {
        if (!tried.add(element)) {
            return;
        }
        String text = NetworkLayout.shortName(element);
        double width = Shape.Label.width(text);
        // Names that nobody asked for keep their distance, so that a dense map stays a map.
        double gap = cover == Cover.NOTHING ? spacing : 0;
        double most = cover == Cover.NOTHING ? MOST_CROSSED * width * HEIGHT / (CELL * CELL) : Double.MAX_VALUE;
        Point node = layout.centres().get(element);
        Set<Integer> own = node == null ? Set.of() : cellsOfNode(node).boxed().collect(Collectors.toSet());
        // A name right beside another node would be read as that one's.
        double clearance = node == null || layout.dot() < SMALL_DOT ? 0 : CLEARANCE;
        Predicate<Point> onNode = at -> cells(at, width + 2 * clearance, HEIGHT + 2 * clearance)
                .anyMatch(cell -> nodes.get(cell) && !own.contains(cell));
        ToDoubleFunction<Point> crossings =
                at -> (double) cells(at, width, HEIGHT).filter(crossed::get).count();
        spots(element, width)
                .filter(at -> isInside(at, width) && cells(at, width, HEIGHT).noneMatch(taken::get))
                .filter(at -> cover == Cover.NODES || !onNode.test(at))
                .min(Comparator.<Point, Boolean>comparing(onNode::test).thenComparingDouble(crossings))
                .filter(at -> crossings.applyAsDouble(at) <= most)
                .ifPresent(at -> {
                    if (crossings.applyAsDouble(at) > 0) {
                        shapes.add(Shape.Box.filled(at, width, HEIGHT, 3, Colour.BEHIND_TEXT));
                    }
                    shapes.add(new Shape.Label(at, text, Shape.Anchor.MIDDLE, colour));
                    if (node != null && cover == Cover.NOTHING && layout.dot() < SMALL_DOT) {
                        // Among many small dots, this shows which one is meant.
                        shapes.add(Shape.Box.filled(node, 4, 4, 2, colour));
                    }
                    cells(at, width + gap, HEIGHT + gap).forEach(taken::set);
                });
    }

    /** The centres that a name could have: around a node, or on either side of an arc. */
    private Stream<Point> spots(String element, double width) {
        Point centre = layout.centres().get(element);
        if (centre != null) {
            double across = layout.dot() + 2 * CELL + width / 2;
            double down = layout.dot() + 2 * CELL + HEIGHT / 2;
            double[][] ways = {
                {1, 0},
                {-1, 0},
                {0, -1},
                {0, 1},
                {1, -0.8},
                {-1, -0.8},
                {1, 0.8},
                {-1, 0.8},
                {0.6, -1},
                {-0.6, -1},
                {0.6, 1},
                {-0.6, 1}
            };
            return Arrays.stream(ways).map(way -> new Point(centre.x() + way[0] * across, centre.y() + way[1] * down));
        }
        List<Point> line = Objects.requireNonNull(layout.polylines().get(element));
        Point from = line.get((line.size() - 2) / 2);
        Point to = line.get(line.size() / 2 + line.size() % 2);
        return Stream.of(0.5, 0.3, 0.7)
                .flatMap(share -> Stream.of(1, -1).map(side -> {
                    Point at = from.towards(to, share);
                    return at.beside(to, side, width / 2, HEIGHT / 2);
                }));
    }

    private boolean isInside(Point at, double width) {
        return at.x() >= width / 2
                && at.x() + width / 2 <= layout.width()
                && at.y() >= HEIGHT / 2
                && at.y() + HEIGHT / 2 <= layout.height();
    }

    private IntStream cellsOfNode(Point centre) {
        return cells(centre, 2 * layout.dot(), 2 * layout.dot());
    }

    private IntStream cells(Point centre, double width, double height) {
        int left = (int) Math.max(0, (centre.x() - width / 2) / CELL);
        int right = (int) Math.min(columns - 1, (centre.x() + width / 2) / CELL);
        int top = (int) Math.max(0, (centre.y() - height / 2) / CELL);
        int wide = Math.max(0, right - left + 1);
        int high = Math.max(0, (int) ((centre.y() + height / 2) / CELL) - top + 1);
        return IntStream.range(0, wide * high).map(cell -> (top + cell / wide) * columns + left + cell % wide);
    }
}
