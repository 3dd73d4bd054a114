package org.msn.engine.internal.order;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.msn.engine.internal.flow.FlowGraph;

/** Grows an order from one vertex, each time by the vertex that widens the frontier least. It takes O(m log m). */
final class GreedyOrder {
    private final FlowGraph graph;
    private final int[][] neighbours;

    private record Candidate(int vertex, double score) {}

    GreedyOrder(FlowGraph graph) {
        this.graph = graph;
        int[][] incident = graph.incidence();
        neighbours = new int[graph.vertices()][];
        Arrays.setAll(
                neighbours,
                vertex -> Arrays.stream(incident[vertex])
                        .map(link -> graph.links().get(link).other(vertex))
                        .filter(other -> !FlowGraph.isTerminal(other))
                        .distinct()
                        .toArray());
    }

    /** Returns the indices of the links, in an order that depends on the start and on chance. */
    int[] from(int start, SplittableRandom random) {
        int[] rank = new Growth(random).ranks(start);
        ToIntFunction<Integer> later = link -> Math.max(
                rank[graph.links().get(link).tail()],
                rank[graph.links().get(link).head()]);
        ToIntFunction<Integer> earlier = link -> Math.min(
                rank[graph.links().get(link).tail()],
                rank[graph.links().get(link).head()]);
        return IntStream.range(0, graph.links().size())
                .boxed()
                .sorted(Comparator.comparingInt(later).thenComparingInt(earlier))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private final class Growth {
        private final SplittableRandom random;
        private final double noise;
        private final double patience;
        private final int[] rank = new int[graph.vertices()];
        private final int[] unplacedNeighbours = new int[graph.vertices()];
        private final int[] closes = new int[graph.vertices()];
        private final int[] seenAt = new int[graph.vertices()];
        private final double[] score = new double[graph.vertices()];
        private final PriorityQueue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Candidate::score));
        private int placed;

        Growth(SplittableRandom random) {
            this.random = random;
            noise = 0.4 * random.nextInt(4);
            // Favouring the vertices that have waited longest keeps the front straight in long networks.
            patience = random.nextBoolean() ? 0.01 : random.nextDouble(0.3);
            Arrays.setAll(unplacedNeighbours, vertex -> neighbours[vertex].length);
        }

        int[] ranks(int start) {
            if (FlowGraph.isTerminal(start)) {
                Arrays.stream(neighbours[start]).forEach(this::offer);
            } else {
                offer(start);
            }
            for (int vertex = FlowGraph.SINK + 1; vertex <= graph.vertices(); vertex++) {
                while (!queue.isEmpty()) {
                    Candidate best = queue.remove();
                    if (rank[best.vertex()] == 0 && best.score() == score[best.vertex()]) {
                        place(best.vertex());
                    }
                }
                if (vertex < graph.vertices()) {
                    offer(vertex);
                }
            }
            return rank;
        }

        private void place(int vertex) {
            rank[vertex] = ++placed;
            for (int neighbour : neighbours[vertex]) {
                unplacedNeighbours[neighbour]--;
                creditLastNeighbour(neighbour);
                offer(neighbour);
            }
            creditLastNeighbour(vertex);
        }

        private void creditLastNeighbour(int vertex) {
            if (rank[vertex] > 0 && unplacedNeighbours[vertex] == 1) {
                for (int neighbour : neighbours[vertex]) {
                    closes[neighbour]++;
                    offer(neighbour);
                }
            }
        }

        private void offer(int vertex) {
            if (rank[vertex] > 0) {
                return;
            }
            if (seenAt[vertex] == 0) {
                seenAt[vertex] = placed + 1;
            }
            int open = unplacedNeighbours[vertex];
            score[vertex] = Math.min(open, 1)
                    - closes[vertex]
                    - 0.3 * (neighbours[vertex].length - open)
                    + 0.1 * Math.min(open, 10)
                    + patience * seenAt[vertex]
                    + noise * random.nextDouble();
            queue.add(new Candidate(vertex, score[vertex]));
        }
    }
}
