package org.msn.engine.internal.connectivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Takes a graph apart at its cut vertices (Hopcroft and Tarjan 1973), in linear time. A cut vertex with a target behind
 * it is a target on its near side, and as good as the source on its far side. A block with no target behind it is
 * dropped.
 */
final class CutVertices {
    private final ConnectivityGraph graph;
    private final int[] depth;
    private final int[] low;
    private final int[] parent;
    private final BitSet leadsToTarget;
    private final List<Integer> visited = new ArrayList<>();

    private CutVertices(ConnectivityGraph graph) {
        this.graph = graph;
        depth = new int[graph.vertices()];
        low = new int[graph.vertices()];
        parent = new int[graph.vertices()];
        leadsToTarget = (BitSet) graph.targets().clone();
    }

    /** An equivalent graph whose blocks all start at the source. Every target must be within reach. */
    static ConnectivityGraph removed(ConnectivityGraph graph) {
        CutVertices search = new CutVertices(graph);
        search.searchDepthFirst();
        return search.rejoined();
    }

    private void searchDepthFirst() {
        int[][] incident = graph.incidence();
        int[] tried = new int[graph.vertices()];
        int at = ConnectivityGraph.SOURCE;
        depth[at] = 1;
        parent[at] = -1;
        while (at >= 0) {
            if (tried[at] == incident[at].length) {
                if (parent[at] > 0) {
                    low[parent[at]] = Math.min(low[parent[at]], low[at]);
                    leadsToTarget.set(parent[at], leadsToTarget.get(parent[at]) || leadsToTarget.get(at));
                }
                at = parent[at];
                continue;
            }
            int next = graph.edges().get(incident[at][tried[at]++]).other(at);
            if (depth[next] == 0) {
                parent[next] = at;
                depth[next] = depth[at] + 1;
                low[next] = depth[at];
                visited.add(next);
                at = next;
            } else {
                low[at] = Math.min(low[at], depth[next]);
            }
        }
    }

    private ConnectivityGraph rejoined() {
        // A block goes by its first vertex after the one at which it is entered.
        int[] block = new int[graph.vertices()];
        BitSet targets = (BitSet) graph.targets().clone();
        for (int vertex : visited) {
            boolean first = low[vertex] == depth[parent[vertex]];
            block[vertex] = first ? vertex : block[parent[vertex]];
            if (first && leadsToTarget.get(vertex) && parent[vertex] != ConnectivityGraph.SOURCE) {
                targets.set(parent[vertex]);
            }
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : graph.edges()) {
            int own = block[depth[edge.tail()] > depth[edge.head()] ? edge.tail() : edge.head()];
            IntUnaryOperator inBlock = end -> block[end] == own ? end : ConnectivityGraph.SOURCE;
            if (leadsToTarget.get(own)) {
                edge.between(inBlock.applyAsInt(edge.tail()), inBlock.applyAsInt(edge.head()))
                        .ifPresent(edges::add);
            }
        }
        return new ConnectivityGraph(graph.vertices(), targets, edges, graph.events());
    }
}
