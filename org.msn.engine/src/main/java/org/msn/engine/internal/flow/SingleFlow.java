package org.msn.engine.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Arc;
import org.msn.engine.Demand;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.Node;
import org.msn.engine.Rational;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.question.Capabilities;
import org.msn.engine.internal.question.Feature;
import org.msn.engine.internal.question.Questions;

/**
 * Turns demands into one flow. That is exact when they share all their sources or all their sinks, and weigh the same
 * everywhere: a flow then splits into paths that serve each demand. Costs, leads and deterioration are left aside.
 */
public final class SingleFlow {
    /** The questions that come down to one flow. */
    public static final Capabilities CAPABILITIES = Capabilities.of(
            "a single flow",
            Feature.SEVERAL_DEMANDS,
            Feature.WEIGHTS,
            Feature.NODE_CAPACITIES,
            Feature.HAZARDS,
            Feature.DUPLEX);

    private final List<Demand> demands;
    private final long total;
    private final @Nullable Labels labels;
    private final List<Levels> capacities = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Chance> hazards = new ArrayList<>();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<String, List<Integer>> hazardsTo = new HashMap<>();
    private final Map<Integer, List<Integer>> hazardsToArcsAt = new HashMap<>();
    private final Set<String> named = new HashSet<>();
    private final Set<String> doomed = new HashSet<>();
    private final Map<Loading, Levels> knownLevels = new HashMap<>();

    private record Loading(Distribution capacity, Rational weight) {}

    private SingleFlow(List<Demand> demands, @Nullable Labels labels) {
        this.labels = labels;
        this.demands = demands;
        this.total = demands.stream().mapToLong(Demand::amount).sum();
    }

    public static FlowGraph of(Network network, List<Demand> demands) {
        return new SingleFlow(demands, null).build(network);
    }

    /** The graph for holding components: each has a link or vertex of its own, with levels from 0 to its greatest. */
    public static FlowGraph labelled(Network network, List<Demand> demands, Labels labels) {
        return new SingleFlow(demands, labels).build(network);
    }

    private FlowGraph build(Network network) {
        addVertex(Levels.certain(total));
        addVertex(Levels.certain(total));
        network.hazards().forEach(this::addHazard);
        Set<String> sources =
                Questions.shareSources(demands) ? Set.copyOf(demands.get(0).sources()) : Set.of();
        Set<String> sinks =
                Questions.shareSinks(demands) ? Set.copyOf(demands.get(0).sinks()) : Set.of();
        for (Node node : network.nodes()) {
            Levels units = units(node);
            boolean perfect = units.least() == total && hazardsTo(node).isEmpty();
            if (perfect && (sources.contains(node.name()) || sinks.contains(node.name()))) {
                vertices.put(node.name(), sources.contains(node.name()) ? FlowGraph.SOURCE : FlowGraph.SINK);
            } else {
                addNode(node, units);
            }
        }
        network.arcs().forEach(this::addArc);
        addEnds(FlowGraph.SOURCE, Demand::sources, Questions.shareSources(demands));
        addEnds(FlowGraph.SINK, Demand::sinks, Questions.shareSinks(demands));
        return new FlowGraph(total, capacities, links, hazards);
    }

    private void addNode(Node node, Levels units) {
        int vertex = addVertex(units);
        vertices.put(node.name(), vertex);
        if (labels == null) {
            // A source is never a sink, so a node that fails has failed once all its arcs have.
            hazardsToArcsAt.put(vertex, hazardsTo(node));
        } else if (units.size() > 1) {
            labels.name(vertex, node.name(), hazardsTo(node));
        }
    }

    private void addArc(Arc arc) {
        int tail = vertex(arc.tail());
        int head = vertex(arc.head());
        List<Integer> atEnds = Link.union(
                hazardsToArcsAt.getOrDefault(tail, List.of()), hazardsToArcsAt.getOrDefault(head, List.of()));
        Levels units = units(arc);
        if (tail != head) {
            links.add(new Link(
                    tail, head, units, arc.isDirected() ? Levels.ZERO : units, Link.union(hazardsTo(arc), atEnds)));
            if (labels != null) {
                labels.name(links.get(links.size() - 1), arc.name());
            }
        }
    }

    private void addHazard(Hazard hazard) {
        named.addAll(hazard.components());
        if (hazard.probability().equals(Rational.ONE)) {
            doomed.addAll(hazard.components());
        } else if (hazard.probability().signum() > 0) {
            for (String name : hazard.components()) {
                hazardsTo.computeIfAbsent(name, unused -> new ArrayList<>()).add(hazards.size());
            }
            hazards.add(Chance.ofEscaping(hazard));
        }
    }

    private void addEnds(int terminal, Function<Demand, List<String>> ends, boolean shared) {
        if (shared) {
            ends.apply(demands.get(0)).forEach(name -> join(terminal, terminal, vertex(name), total));
            return;
        }
        for (Demand demand : demands) {
            int collector = addVertex(Levels.certain(total));
            join(terminal, terminal, collector, demand.amount());
            ends.apply(demand).forEach(name -> join(terminal, collector, vertex(name), total));
        }
    }

    private void join(int terminal, int outer, int inner, long capacity) {
        if (outer != inner) {
            links.add(
                    terminal == FlowGraph.SOURCE
                            ? Link.certain(outer, inner, capacity)
                            : Link.certain(inner, outer, capacity));
        }
    }

    private Levels units(Element element) {
        Rational weight = weight(element);
        if (weight.signum() == 0 || (element.capacity().isEmpty() && !named.contains(element.name()))) {
            return Levels.certain(total);
        }
        Levels units = doomed.contains(element.name())
                ? Levels.ZERO
                : element.capacity()
                        .map(capacity -> knownLevels.computeIfAbsent(
                                new Loading(capacity, weight), unused -> Levels.of(capacity, weight, total)))
                        .orElseGet(() -> Levels.certain(total));
        return labels == null
                ? units
                : units.spanning(element.capacity()
                        .map(capacity -> Levels.unitsIn(capacity.greatest(), weight, total))
                        .orElse(total));
    }

    /** Weightless units fit into a capacity of 0, so no hazard stops them. */
    private List<Integer> hazardsTo(Element element) {
        return weight(element).signum() == 0 ? List.of() : hazardsTo.getOrDefault(element.name(), List.of());
    }

    private Rational weight(Element element) {
        return element.weight().of(demands.get(0));
    }

    private int addVertex(Levels capacity) {
        capacities.add(capacity);
        return capacities.size() - 1;
    }

    private int vertex(String name) {
        return Objects.requireNonNull(vertices.get(name));
    }
}
