package org.msn.report.internal.picture;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Places nodes so that their distances follow the numbers of arcs between them, by stochastic gradient descent on the
 * stress (Zheng, Pawar and Goodman, 2018). It takes a fixed number of passes over all pairs of nodes. ELK's stress
 * layout is not used here, as it moves fixed nodes when it packs the parts of a network.
 */
final class MeshPlacement {
    private static final int PASSES = 30;
    private static final double LAST_STEP = 0.05;

    private final int size;
    private final short[][] hops;
    private final double[] x;
    private final double[] y;
    private final boolean[] fixed;
    private final boolean anyFixed;
    private final Random random = new Random(1);
    private int farthest = 1;

    private MeshPlacement(DiagramGraph graph, Map<String, Point> given) {
        size = graph.nodes().size();
        x = new double[size];
        y = new double[size];
        fixed = new boolean[size];
        anyFixed = !given.isEmpty();
        Map<String, Integer> numbers = new HashMap<>();
        for (String node : graph.nodes()) {
            int number = numbers.size();
            numbers.put(node, number);
            Optional.ofNullable(given.get(node)).ifPresent(at -> {
                fixed[number] = true;
                x[number] = at.x();
                y[number] = at.y();
            });
        }
        ListMultimap<Integer, Integer> neighbours = ArrayListMultimap.create();
        for (DiagramGraph.Link arc : graph.arcs()) {
            int tail = Objects.requireNonNull(numbers.get(arc.tail()));
            int head = Objects.requireNonNull(numbers.get(arc.head()));
            neighbours.put(tail, head);
            neighbours.put(head, tail);
        }
        int[][] adjacent = IntStream.range(0, size)
                .mapToObj(node -> Ints.toArray(neighbours.get(node)))
                .toArray(int[][]::new);
        hops = IntStream.range(0, size)
                .mapToObj(node -> hopsFrom(node, adjacent))
                .toArray(short[][]::new);
    }

    /**
     * A point for each node, in the order of the graph.
     *
     * @param given the nodes that stay where they are: none, or at least two that are apart
     * @throws CancellationException if it is cancelled
     */
    static Map<String, Point> of(DiagramGraph graph, Map<String, Point> given, BooleanSupplier cancelled) {
        Map<String, Point> points = new LinkedHashMap<>();
        if (given.size() == graph.nodes().size()) {
            graph.nodes().forEach(node -> points.put(node, Objects.requireNonNull(given.get(node))));
            return points;
        }
        MeshPlacement mesh = new MeshPlacement(graph, given);
        mesh.descend(cancelled);
        for (int node = 0; node < mesh.size; node++) {
            points.put(graph.nodes().get(node), new Point(mesh.x[node], mesh.y[node]));
        }
        return points;
    }

    /** A node that cannot be reached gets 0. */
    private short[] hopsFrom(int start, int[][] adjacent) {
        short[] distances = new short[size];
        int[] queue = new int[size];
        queue[0] = start;
        for (int next = 0, end = 1; next < end; next++) {
            for (int neighbour : adjacent[queue[next]]) {
                if (neighbour != start && distances[neighbour] == 0) {
                    distances[neighbour] = (short) (distances[queue[next]] + 1);
                    farthest = Math.max(farthest, distances[neighbour]);
                    queue[end++] = neighbour;
                }
            }
        }
        return distances;
    }

    private void descend(BooleanSupplier cancelled) {
        double unit = anyFixed ? lengthOfAHop() : 1;
        scatter(unit);
        int[] pairs = IntStream.range(0, size * size)
                .filter(pair -> pair / size < pair % size && !(fixed[pair / size] && fixed[pair % size]))
                .toArray();
        double first = Math.pow(anyFixed ? 2 : farthest + 1, 2);
        for (int pass = 0; pass < PASSES; pass++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("The layout was cancelled");
            }
            double step = first * Math.pow(LAST_STEP / first, pass / (PASSES - 1.0));
            for (int left = pairs.length; left > 0; left--) {
                int drawn = random.nextInt(left);
                int pair = pairs[drawn];
                pairs[drawn] = pairs[left - 1];
                pairs[left - 1] = pair;
                relax(pair / size, pair % size, unit, step);
            }
        }
    }

    /** How long an arc is on the map, judged by each fixed node and the fixed one that is the fewest arcs away. */
    private double lengthOfAHop() {
        int[] placed = IntStream.range(0, size).filter(node -> fixed[node]).toArray();
        double[] lengths = Arrays.stream(placed)
                .boxed()
                .flatMap(node -> Arrays.stream(placed)
                        .boxed()
                        .filter(other -> hops[node][other] > 0 && distance(node, other) > 0)
                        .min(Comparator.comparing(other -> hops[node][other]))
                        .map(other -> distance(node, other) / hops[node][other])
                        .stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return lengths.length > 0
                ? lengths[lengths.length / 2]
                : Arrays.stream(placed)
                                .mapToDouble(node -> distance(placed[0], node))
                                .max()
                                .orElseThrow()
                        / Math.sqrt(size);
    }

    /** Each free node starts near the fixed one that is the fewest arcs away, if there is any. */
    private void scatter(double unit) {
        int[] placed = IntStream.range(0, size).filter(node -> fixed[node]).toArray();
        for (int node = 0; node < size; node++) {
            if (!fixed[node]) {
                short[] from = hops[node];
                Optional<Integer> nearest = Arrays.stream(placed)
                        .boxed()
                        .min(Comparator.comparing(other -> from[other] == 0 ? size : from[other]));
                x[node] = nearest.map(other -> x[other]).orElse(0.0) + unit * random.nextDouble(-0.5, 0.5);
                y[node] = nearest.map(other -> y[other]).orElse(0.0) + unit * random.nextDouble(-0.5, 0.5);
            }
        }
    }

    /**
     * On a map, numbers of arcs say little about distances, so there only neighbours attract, and the rest keep apart.
     */
    private void relax(int one, int other, double unit, double step) {
        int arcs = hops[one][other];
        double wanted = arcs == 0 ? farthest / 2.0 + 1.5 : arcs;
        double actual = Math.max(distance(one, other) / unit, 1e-9);
        if (anyFixed && arcs != 1) {
            wanted = Math.max(actual, 1);
        }
        double move = Math.min(1, step / Math.max(1, wanted * wanted))
                * (actual - wanted)
                / actual
                / (fixed[one] || fixed[other] ? 1 : 2);
        double dx = move * (x[one] - x[other]);
        double dy = move * (y[one] - y[other]);
        if (!fixed[one]) {
            x[one] -= dx;
            y[one] -= dy;
        }
        if (!fixed[other]) {
            x[other] += dx;
            y[other] += dy;
        }
    }

    private double distance(int one, int other) {
        double dx = x[one] - x[other];
        double dy = y[one] - y[other];
        return Math.sqrt(dx * dx + dy * dy);
    }
}
