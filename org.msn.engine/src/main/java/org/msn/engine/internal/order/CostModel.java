package org.msn.engine.internal.order;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Link;

/**
 * Guesses how many tables a sweep holds, from what is on its frontier: the vertices and hazards that touch both the
 * links already taken and the rest. The guess only has to rank orders.
 */
final class CostModel {
    private static final double LIMITED_VERTEX = 1.4;
    private static final double GREATEST_SIZE = 1e200;

    /** For each link, the vertices and hazards that it touches. Hazards are numbered after the vertices. */
    final int[][] items;

    /** For each item, the factor by which the number of tables changes with its first link, its second, and so on. */
    final double[][] factors;

    /** What a vertex counts for: with a single link taken, and for the source or sink while open and once closed. */
    record Weights(double fresh, double openTerminal, double closedTerminal) {
        static final Weights USUAL = new Weights(0.98, 0.7, 0.05);

        /** No weights suit every network, so the search tries many. */
        static Weights random(SplittableRandom random) {
            return new Weights(random.nextDouble(0.92, 1), random.nextDouble(0.2, 1), random.nextDouble(0, 0.2));
        }

        double of(FlowGraph graph, int vertex, int taken, boolean open) {
            if (FlowGraph.isTerminal(vertex)) {
                return open ? openTerminal : closedTerminal;
            }
            return open ? (taken == 1 ? fresh : 1) * (graph.isUnlimited(vertex) ? 1 : LIMITED_VERTEX) : 0;
        }
    }

    CostModel(FlowGraph graph, Weights weights) {
        Map<Integer, Integer> hazardItems = new HashMap<>();
        items = new int[graph.links().size()][];
        for (int i = 0; i < items.length; i++) {
            Link link = graph.links().get(i);
            link.hazards().forEach(hazard -> hazardItems.putIfAbsent(hazard, graph.vertices() + hazardItems.size()));
            items[i] = IntStream.concat(
                            IntStream.of(link.tail(), link.head()),
                            link.hazards().stream().mapToInt(hazardItems::get))
                    .toArray();
        }
        int[] degree = new int[graph.vertices() + hazardItems.size()];
        Arrays.stream(items).flatMapToInt(Arrays::stream).forEach(item -> degree[item]++);

        double perVertex = Math.min(6.0 * graph.demand(), 40);
        factors = new double[degree.length][];
        for (int item = 0; item < degree.length; item++) {
            factors[item] = new double[degree[item]];
            double before = 1;
            for (int taken = 1; taken <= degree[item]; taken++) {
                boolean open = taken < degree[item];
                double after = item < graph.vertices()
                        ? StrictMath.pow(perVertex, weights.of(graph, item, taken, open))
                        : open ? 2 : 1;
                factors[item][taken - 1] = after / before;
                before = after;
            }
        }
    }

    /** The guessed number of tables after each link of an order. */
    double[] sizes(int[] order) {
        int[] taken = new int[factors.length];
        double[] sizes = new double[order.length];
        double size = 1;
        for (int i = 0; i < order.length; i++) {
            for (int item : items[order[i]]) {
                size = Math.min(size * factors[item][taken[item]++], GREATEST_SIZE);
            }
            sizes[i] = size;
        }
        return sizes;
    }

    double cost(int[] order) {
        return Arrays.stream(sizes(order)).sum();
    }
}
