package org.msn.engine.internal.connectivity;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.graph.Groups;

/**
 * Can every target be reached from the vertex {@link #SOURCE}? Vertices never fail: a node that can is an event that
 * fails all its edges, just as a hazard is.
 *
 * @param targets not to be changed
 * @param events for each, the chance of being spared
 */
public record ConnectivityGraph(int vertices, BitSet targets, List<Edge> edges, List<Chance> events) {
    public static final int SOURCE = 0;

    public boolean isTerminal(int vertex) {
        return vertex == SOURCE || targets.get(vertex);
    }

    public boolean isDirected() {
        return edges.stream().anyMatch(Edge::directed);
    }

    public ConnectivityGraph withEdges(List<Edge> newEdges) {
        return new ConnectivityGraph(vertices, targets, newEdges, events);
    }

    /** For each vertex, the indices of its edges. */
    public int[][] incidence() {
        return Groups.of(
                vertices,
                edges.size(),
                edge -> IntStream.of(edges.get(edge).tail(), edges.get(edge).head()));
    }

    /** The answer, if it does not depend on chance. */
    public Optional<Boolean> certainty() {
        boolean atBest = reachesAll(edge -> true);
        return !atBest || reachesAll(Edge::isPerfect) ? Optional.of(atBest) : Optional.empty();
    }

    private boolean reachesAll(Predicate<Edge> works) {
        return targets.stream().allMatch(reach(IntStream.of(SOURCE), true, works)::get);
    }

    /** The vertices to which some others lead, or from which they are reached. */
    BitSet reach(IntStream start, boolean forwards, Predicate<Edge> works) {
        int[][] incident = incidence();
        BitSet reached = new BitSet();
        start.forEach(reached::set);
        Deque<Integer> waiting = new ArrayDeque<>(reached.stream().boxed().toList());
        while (!waiting.isEmpty()) {
            int vertex = waiting.pop();
            for (int index : incident[vertex]) {
                Edge edge = edges.get(index);
                int next = edge.other(vertex);
                if (!reached.get(next) && edge.leadsOutOf(forwards ? vertex : next) && works.test(edge)) {
                    reached.set(next);
                    waiting.push(next);
                }
            }
        }
        return reached;
    }
}
