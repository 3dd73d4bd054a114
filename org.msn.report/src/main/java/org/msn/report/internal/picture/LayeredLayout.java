package org.msn.report.internal.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Lays a network out in layers, by Sugiyama's method as ELK Layered has it. That keeps nodes and arcs apart at any
 * size. The arcs go without names.
 */
final class LayeredLayout {
    private static final double LONGEST_CUT = 16;

    private final DiagramGraph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<DiagramGraph.Link, ElkEdge> edges = new LinkedHashMap<>();

    private LayeredLayout(DiagramGraph graph) {
        this.graph = graph;
    }

    static NetworkLayout of(DiagramGraph graph, LayoutChooser.Orientation orientation, IElkProgressMonitor monitor) {
        LayeredLayout layout = new LayeredLayout(graph);
        layout.configure(orientation);
        layout.populate();
        new LayeredLayoutProvider().layout(layout.root, monitor);
        return layout.result();
    }

    private void configure(LayoutChooser.Orientation orientation) {
        root.setProperty(
                LayeredOptions.DIRECTION,
                orientation == LayoutChooser.Orientation.RIGHTWARDS ? Direction.RIGHT : Direction.DOWN);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 20.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
    }

    private void populate() {
        Map<String, Integer> rank = ranks();
        for (String name : graph.nodes()) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(NetworkLayout.nodeWidth(name), NetworkLayout.NODE_HEIGHT);
            nodes.put(name, node);
        }
        for (DiagramGraph.Link arc : graph.arcs()) {
            boolean onward = rank.getOrDefault(arc.tail(), 0) < rank.getOrDefault(arc.head(), 0);
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                    nodes.get(onward ? arc.tail() : arc.head()), nodes.get(onward ? arc.head() : arc.tail()));
            edges.put(arc, edge);
        }
    }

    /** Numbers the nodes breadth first from the sources. Every arc is laid out towards the higher. */
    private Map<String, Integer> ranks() {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (DiagramGraph.Link arc : graph.arcs()) {
            neighbours.computeIfAbsent(arc.tail(), unused -> new ArrayList<>()).add(arc.head());
            if (!arc.directed()) {
                neighbours
                        .computeIfAbsent(arc.head(), unused -> new ArrayList<>())
                        .add(arc.tail());
            }
        }
        Map<String, Integer> rank = new HashMap<>();
        Deque<String> waiting = graph.nodes().stream()
                .filter(graph.sources()::contains)
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Iterator<String> others = graph.nodes().iterator(); !waiting.isEmpty() || others.hasNext(); ) {
            String node = waiting.isEmpty() ? others.next() : waiting.remove();
            if (rank.putIfAbsent(node, rank.size()) == null) {
                waiting.addAll(neighbours.getOrDefault(node, List.of()));
            }
        }
        return rank;
    }

    private NetworkLayout result() {
        Map<String, Point> centres = new LinkedHashMap<>();
        nodes.forEach((name, node) -> centres.put(name, centre(node)));
        Map<String, List<Point>> polylines = new LinkedHashMap<>();
        edges.forEach((arc, edge) -> {
            ElkEdgeSection section = edge.getSections().get(0);
            List<Point> polyline = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
            section.getBendPoints().forEach(bend -> polyline.add(new Point(bend.getX(), bend.getY())));
            polyline.add(new Point(section.getEndX(), section.getEndY()));
            if (!edge.getSources().get(0).equals(nodes.get(arc.tail()))) {
                Collections.reverse(polyline);
            }
            polylines.put(arc.name(), rounded(rounded(rounded(polyline))));
        });
        return new NetworkLayout(graph, root.getWidth(), root.getHeight(), centres, polylines, Map.of(), 0);
    }

    /** Cuts the corners of a line (Chaikin), but only a little of a long leg, which may pass close to a node. */
    private static List<Point> rounded(List<Point> line) {
        List<Point> smooth = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size() - 1; i++) {
            Point corner = line.get(i);
            for (Point neighbour : List.of(line.get(i - 1), line.get(i + 1))) {
                smooth.add(corner.towards(neighbour, Math.min(0.3, LONGEST_CUT / corner.distanceTo(neighbour))));
            }
        }
        smooth.add(line.get(line.size() - 1));
        return smooth;
    }

    static Point centre(ElkShape shape) {
        return new Point(shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2);
    }
}
