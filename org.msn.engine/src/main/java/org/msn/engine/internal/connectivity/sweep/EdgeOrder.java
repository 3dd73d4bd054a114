package org.msn.engine.internal.connectivity.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.connectivity.ConnectivityGraph;
import org.msn.engine.internal.connectivity.Edge;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;
import org.msn.engine.internal.order.OrderSearch;

/**
 * Orders the edges of a graph so that a sweep has few states. Breadth-first orders (Cuthill and McKee 1969) take a mesh
 * along its diagonals, where the frontier is at its widest only briefly. The search that serves flows adds orders for
 * irregular networks, for as long as it costs little beside the sweep.
 */
final class EdgeOrder {
    /** Costs: so little that no search can pay, and so much that one step of it does. */
    private static final double LITTLE = 2e7;

    private static final double COST_OF_A_STEP = 20_000;

    /** The steps for each edge that the first round of the search takes. */
    private static final int FIRST_STEPS = 150;

    private static final int CANDIDATES = 16;

    private final ConnectivityGraph graph;
    private final int[][] incident;
    private final double perVertex;
    private final double slowness;
    private List<Edge> best;
    private double leastCost;

    private EdgeOrder(ConnectivityGraph graph) {
        this.graph = graph;
        incident = graph.incidence();
        perVertex = graph.isDirected() ? 12 : 4;
        slowness = graph.isDirected() ? ReachabilityLayer.WORK / PartitionLayer.WORK : 1;
        best = graph.edges();
        leastCost = cost(best);
    }

    static ConnectivityGraph best(ConnectivityGraph graph, ComputeBudget compute) {
        EdgeOrder order = new EdgeOrder(graph);
        // A source that stands for many is near to everything, so some searches do not pass through it.
        for (boolean throughSource : new boolean[] {true, false}) {
            int start =
                    throughSource ? ConnectivityGraph.SOURCE : graph.targets().nextSetBit(0);
            for (int i = 0; i < 3; i++) {
                compute.check();
                start = order.tryBreadthFirst(start, throughSource);
            }
        }
        // The first round often shows the sweep to be far cheaper than it looked.
        if (order.leastCost > LITTLE) {
            order.trySearch(0, compute);
        }
        if (order.leastCost > 2 * COST_OF_A_STEP * FIRST_STEPS * graph.edges().size()) {
            order.trySearch(order.leastCost / COST_OF_A_STEP, compute);
        }
        return graph.withEdges(order.best);
    }

    /** Returns the vertex that comes last. */
    private int tryBreadthFirst(int start, boolean throughSource) {
        int[] rank = new int[graph.vertices()];
        List<Integer> queue = new ArrayList<>();
        IntConsumer visit = vertex -> {
            if (rank[vertex] == 0 && (throughSource || vertex != ConnectivityGraph.SOURCE)) {
                queue.add(vertex);
                rank[vertex] = queue.size();
            }
        };
        visit.accept(start);
        for (int done = 0, unseen = 1; done < queue.size(); done++) {
            int vertex = queue.get(done);
            Arrays.stream(incident[vertex])
                    .mapToObj(edge -> graph.edges().get(edge).other(vertex))
                    .sorted(Comparator.comparingInt(next -> incident[next].length))
                    .forEach(visit::accept);
            while (done + 1 == queue.size() && unseen < rank.length) {
                visit.accept(unseen++);
            }
        }
        consider(graph.edges().stream()
                .sorted(Comparator.comparingLong(edge ->
                        (long) Math.max(rank[edge.tail()], rank[edge.head()]) << Integer.SIZE
                                | Math.min(rank[edge.tail()], rank[edge.head()])))
                .toList());
        return queue.get(queue.size() - 1);
    }

    private void trySearch(double steps, ComputeBudget compute) {
        int onlyTarget = graph.targets().cardinality() == 1 ? graph.targets().nextSetBit(0) : -1;
        boolean hub = onlyTarget >= 0 || incident[ConnectivityGraph.SOURCE].length > 4;
        IntUnaryOperator inFlow = vertex -> vertex == onlyTarget
                ? FlowGraph.SINK
                : hub && vertex == ConnectivityGraph.SOURCE ? FlowGraph.SOURCE : vertex + 2;
        IdentityHashMap<Link, Edge> edges = new IdentityHashMap<>();
        List<Link> links = new ArrayList<>();
        for (Edge edge : best) {
            links.add(Link.certain(inFlow.applyAsInt(edge.tail()), inFlow.applyAsInt(edge.head()), 1)
                    .under(edge.events()));
            edges.put(links.get(links.size() - 1), edge);
        }
        FlowGraph shape =
                new FlowGraph(1, Collections.nCopies(graph.vertices() + 2, Levels.certain(1)), links, graph.events());
        for (OrderSearch.Candidate candidate : OrderSearch.candidates(shape, CANDIDATES, steps, compute)) {
            consider(candidate.graph().links().stream().map(edges::get).toList());
        }
    }

    private void consider(List<Edge> order) {
        List<Edge> reversed = new ArrayList<>(order);
        Collections.reverse(reversed);
        for (List<Edge> each : List.of(order, reversed)) {
            double cost = cost(each);
            if (cost < leastCost) {
                leastCost = cost;
                best = each;
            }
        }
    }

    /** A guess at the work of a sweep, which only has to rank orders and to say how long to search. */
    private double cost(List<Edge> order) {
        int[] taken = new int[graph.vertices()];
        int[] victims = new int[graph.events().size()];
        order.forEach(edge -> edge.events().forEach(event -> victims[event]++));
        int[] victimsTaken = new int[victims.length];
        int flags = 0;
        int width = 0;
        int terminalsInside = 0;
        int terminalsBehind = 0;
        double cost = 0;
        for (Edge edge : order) {
            for (int end : new int[] {edge.tail(), edge.head()}) {
                int enters = taken[end]++ == 0 ? 1 : 0;
                int leaves = taken[end] == incident[end].length ? 1 : 0;
                width += enters - leaves;
                terminalsInside += graph.isTerminal(end) ? enters - leaves : 0;
                terminalsBehind += graph.isTerminal(end) ? leaves : 0;
            }
            for (int event : edge.events()) {
                flags += victimsTaken[event]++ == 0 ? 1 : 0;
                flags -= victimsTaken[event] == victims[event] ? 1 : 0;
            }
            // A terminal that has left marks one of the blocks, unless each of them holds a terminal anyway.
            double markings = Math.min(
                    StrictMath.pow(1 + width / 2.0, terminalsBehind), StrictMath.pow(1.6, width - terminalsInside));
            cost += StrictMath.pow(perVertex, width) * StrictMath.pow(1.6, flags) * markings;
        }
        return cost * slowness;
    }
}
