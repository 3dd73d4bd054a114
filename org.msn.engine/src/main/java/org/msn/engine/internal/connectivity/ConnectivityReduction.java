package org.msn.engine.internal.connectivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.flow.Link;

/**
 * Makes a connectivity graph smaller without changing its reliability, by series, parallel and cut-vertex reductions
 * (Satyanarayana and Wood 1985). Each round takes about linear time.
 */
public final class ConnectivityReduction {
    /** A ladder loses only a rung in each round, and the sweep is quick on what is left of it. */
    private static final int MOST_ROUNDS = 12;

    private ConnectivityGraph graph;
    private Chance required = Chance.CERTAIN;

    /**
     * Independent things that must all work.
     *
     * @param solved the chance of those that the reductions have worked out
     * @param parts the others, the smallest first
     */
    public record Factors(Chance solved, List<ConnectivityGraph> parts) {}

    private record Ends(int tail, int head, boolean directed, List<Integer> events) {}

    private ConnectivityReduction(ConnectivityGraph graph) {
        this.graph = graph;
    }

    /** It must be possible for the graph to work. */
    public static Factors of(ConnectivityGraph whole, ComputeBudget compute) {
        ConnectivityReduction reduction = new ConnectivityReduction(whole);
        int edgesBefore = Integer.MAX_VALUE;
        for (int round = 0;
                round < MOST_ROUNDS && (round < 3 || reduction.graph.edges().size() < edgesBefore);
                round++) {
            edgesBefore = reduction.graph.edges().size();
            reduction.round(compute);
        }
        Chance solved = reduction.required;
        List<ConnectivityGraph> parts = new ArrayList<>();
        for (ConnectivityGraph part : reduction.independentParts()) {
            if (part.edges().size() == 1) {
                solved = part.events().stream()
                        .reduce(solved.and(part.edges().get(0).chance()), Chance::and);
            } else {
                parts.add(part);
            }
        }
        return new Factors(solved, parts);
    }

    private void round(ComputeBudget compute) {
        compute.check();
        dropDeadEnds();
        contractPerfectEdges();
        settleEvents();
        compute.check();
        mergeParallelEdges();
        mergeSeriesEdges();
        graph = CutVertices.removed(graph);
    }

    private void dropDeadEnds() {
        if (graph.isDirected()) {
            BitSet useful = graph.reach(graph.targets().stream(), false, edge -> true);
            useful.and(graph.reach(IntStream.of(ConnectivityGraph.SOURCE), true, edge -> true));
            graph = graph.withEdges(graph.edges().stream()
                    .filter(edge -> useful.get(edge.tail()) && useful.get(edge.head()))
                    .toList());
        }
    }

    private void contractPerfectEdges() {
        DisjointSets joined = new DisjointSets(graph.vertices());
        graph.edges().stream()
                .filter(edge -> edge.isPerfect() && !edge.directed())
                .forEach(edge -> joined.unite(edge.tail(), edge.head()));
        BitSet targets = new BitSet();
        graph.targets().stream().map(joined::find).forEach(targets::set);
        targets.clear(ConnectivityGraph.SOURCE);
        List<Edge> edges = graph.edges().stream()
                .flatMap(edge -> edge.between(joined.find(edge.tail()), joined.find(edge.head())).stream())
                .toList();
        graph = new ConnectivityGraph(graph.vertices(), targets, edges, graph.events());
    }

    /**
     * An event that cuts a terminal off must not strike at all, and one that fails a single edge becomes part of it.
     */
    private void settleEvents() {
        if (graph.events().isEmpty() || graph.targets().isEmpty()) {
            return;
        }
        BitSet fatal = new BitSet();
        int[][] incident = graph.incidence();
        IntStream.range(0, graph.vertices()).filter(graph::isTerminal).forEach(terminal -> {
            Set<Integer> common =
                    new HashSet<>(graph.edges().get(incident[terminal][0]).events());
            Arrays.stream(incident[terminal])
                    .forEach(edge -> common.retainAll(
                            new HashSet<>(graph.edges().get(edge).events())));
            common.forEach(fatal::set);
        });
        fatal.stream().forEach(event -> required = required.and(graph.events().get(event)));
        int[] victims = new int[graph.events().size()];
        graph.edges().forEach(edge -> edge.events().forEach(event -> victims[event]++));
        graph = graph.withEdges(graph.edges().stream()
                .map(edge -> edge.with(
                        edge.events().stream()
                                .filter(event -> !fatal.get(event) && victims[event] == 1)
                                .map(graph.events()::get)
                                .reduce(edge.chance(), Chance::and),
                        edge.events().stream()
                                .filter(event -> !fatal.get(event) && victims[event] > 1)
                                .toList()))
                .toList());
    }

    /** A search from the source tries at most one direction between two vertices, so equal opposite edges are one. */
    private void mergeParallelEdges() {
        Map<Ends, Edge> merged = new LinkedHashMap<>();
        for (Edge edge : graph.edges()) {
            merged.merge(
                    new Ends(edge.tail(), edge.head(), edge.directed(), edge.events()),
                    edge,
                    (one, other) -> one.with(either(one.chance(), other.chance()), one.events()));
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : merged.values()) {
            Edge opposite =
                    edge.directed() ? merged.get(new Ends(edge.head(), edge.tail(), true, edge.events())) : null;
            if (opposite == null || !opposite.chance().equals(edge.chance())) {
                edges.add(edge);
            } else if (edge.tail() < edge.head()) {
                edges.add(new Edge(edge.tail(), edge.head(), false, edge.chance(), edge.events()));
            }
        }
        graph = graph.withEdges(edges);
    }

    private static Chance either(Chance one, Chance other) {
        return new Chance(one.works() + one.fails() * other.works(), one.fails() * other.fails());
    }

    private void mergeSeriesEdges() {
        int[][] incident = graph.incidence();
        @Nullable Edge[] edges = graph.edges().toArray(Edge[]::new);
        // Two edges that have been merged are one set, whose lowest index holds the result.
        DisjointSets merged = new DisjointSets(edges.length);
        for (int vertex = 0; vertex < incident.length; vertex++) {
            if (incident[vertex].length == 2 && !graph.isTerminal(vertex)) {
                int first = merged.find(incident[vertex][0]);
                int second = merged.find(incident[vertex][1]);
                Edge one = edges[first];
                Edge other = edges[second];
                edges[first] = null;
                edges[second] = null;
                merged.unite(first, second);
                if (one != null && other != null) {
                    edges[merged.find(first)] = through(vertex, one, other).orElse(null);
                }
            }
        }
        graph = graph.withEdges(Arrays.stream(edges).filter(Objects::nonNull).toList());
    }

    /** The one edge that does what two do through a vertex that has no others. */
    private static Optional<Edge> through(int vertex, Edge one, Edge other) {
        boolean forwards = one.leadsInto(vertex) && other.leadsOutOf(vertex);
        boolean backwards = other.leadsInto(vertex) && one.leadsOutOf(vertex);
        if (!forwards && !backwards) {
            return Optional.empty();
        }
        int tail = (forwards ? one : other).other(vertex);
        int head = (forwards ? other : one).other(vertex);
        return new Edge(
                        tail,
                        head,
                        forwards != backwards,
                        one.chance().and(other.chance()),
                        Link.union(one.events(), other.events()))
                .between(tail, head);
    }

    /** The blocks, but those under a common event stay together. */
    private List<ConnectivityGraph> independentParts() {
        DisjointSets dependent =
                new DisjointSets(graph.vertices() + graph.events().size());
        for (Edge edge : graph.edges()) {
            dependent.unite(edge.head(), edge.tail() == ConnectivityGraph.SOURCE ? edge.head() : edge.tail());
            edge.events().forEach(event -> dependent.unite(edge.head(), graph.vertices() + event));
        }
        return graph.edges().stream()
                .collect(Collectors.groupingBy(edge -> dependent.find(edge.head()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::renumbered)
                .sorted(Comparator.comparingInt(part -> part.edges().size()))
                .toList();
    }

    private ConnectivityGraph renumbered(List<Edge> edges) {
        int[] vertices = edges.stream()
                .flatMapToInt(edge -> IntStream.of(ConnectivityGraph.SOURCE, edge.tail(), edge.head()))
                .distinct()
                .sorted()
                .toArray();
        int[] events = edges.stream()
                .flatMap(edge -> edge.events().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        BitSet targets = new BitSet();
        IntStream.range(0, vertices.length)
                .filter(vertex -> graph.targets().get(vertices[vertex]))
                .forEach(targets::set);
        return new ConnectivityGraph(
                vertices.length,
                targets,
                edges.stream()
                        .map(edge -> new Edge(
                                Arrays.binarySearch(vertices, edge.tail()),
                                Arrays.binarySearch(vertices, edge.head()),
                                edge.directed(),
                                edge.chance(),
                                edge.events().stream()
                                        .map(event -> Arrays.binarySearch(events, event))
                                        .toList()))
                        .toList(),
                Arrays.stream(events).mapToObj(graph.events()::get).toList());
    }
}
