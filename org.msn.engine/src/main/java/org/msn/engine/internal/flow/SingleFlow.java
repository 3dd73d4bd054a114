package org.msn.engine.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.msn.engine.Arc;
import org.msn.engine.Demand;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.Rational;
import org.msn.engine.internal.Chance;

/**
 * Turns demands into one flow. That is exact when they share all their sources or all their sinks, and weigh the same
 * everywhere: a flow then splits into paths that serve each demand. Costs, leads and deterioration are left aside.
 */
public final class SingleFlow {
    private final List<Demand> demands;
    private final long total;
    private final List<Levels> capacities = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Chance> threats = new ArrayList<>();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<String, List<Integer>> threatsTo = new HashMap<>();
    private final Set<String> doomed = new HashSet<>();
    private final Map<Loading, Levels> knownLevels = new HashMap<>();

    private record Loading(Distribution capacity, Rational weight) {}

    private SingleFlow(List<Demand> demands) {
        this.demands = demands;
        this.total = demands.stream().mapToLong(Demand::amount).sum();
    }

    public static boolean shareSources(List<Demand> demands) {
        return demands.stream()
                        .map(demand -> Set.copyOf(demand.sources()))
                        .distinct()
                        .count()
                <= 1;
    }

    public static boolean shareSinks(List<Demand> demands) {
        return demands.stream()
                        .map(demand -> Set.copyOf(demand.sinks()))
                        .distinct()
                        .count()
                <= 1;
    }

    public static FlowGraph of(Network network, List<Demand> demands) {
        return new SingleFlow(demands).build(network);
    }

    private FlowGraph build(Network network) {
        addVertex(Levels.certain(total));
        addVertex(Levels.certain(total));
        network.hazards().forEach(this::addHazard);
        network.nodes().forEach(node -> vertices.put(node.name(), addVertex(units(node))));
        Map<String, List<Integer>> threatsToNodes = new HashMap<>();
        network.nodes().forEach(node -> threatsToNodes.put(node.name(), threatsTo(node)));
        for (Arc arc : network.arcs()) {
            // A source is never a sink, so a node that fails has failed once all its arcs have.
            List<Integer> atEnds = Link.union(
                    threatsToNodes.getOrDefault(arc.tail(), List.of()),
                    threatsToNodes.getOrDefault(arc.head(), List.of()));
            Levels units = units(arc);
            links.add(new Link(
                    vertex(arc.tail()),
                    vertex(arc.head()),
                    units,
                    arc.isDirected() ? Levels.ZERO : units,
                    Link.union(threatsTo(arc), atEnds)));
        }
        addEnds(FlowGraph.SOURCE, Demand::sources, shareSources(demands));
        addEnds(FlowGraph.SINK, Demand::sinks, shareSinks(demands));
        return new FlowGraph(total, capacities, links, threats);
    }

    private void addHazard(Hazard hazard) {
        if (hazard.probability().equals(Rational.ONE)) {
            doomed.addAll(hazard.components());
        } else if (hazard.probability().signum() > 0) {
            for (String name : hazard.components()) {
                threatsTo.computeIfAbsent(name, unused -> new ArrayList<>()).add(threats.size());
            }
            threats.add(Chance.ofEscaping(hazard));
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
        links.add(
                terminal == FlowGraph.SOURCE
                        ? Link.certain(outer, inner, capacity)
                        : Link.certain(inner, outer, capacity));
    }

    private Levels units(Element element) {
        Rational weight = weight(element);
        if (weight.signum() == 0) {
            return Levels.certain(total);
        }
        if (doomed.contains(element.name())) {
            return Levels.ZERO;
        }
        return element.capacity()
                .map(capacity -> knownLevels.computeIfAbsent(
                        new Loading(capacity, weight), unused -> Levels.of(capacity, weight, total)))
                .orElseGet(() -> Levels.certain(total));
    }

    /** Weightless units fit into a capacity of 0, so no hazard stops them. */
    private List<Integer> threatsTo(Element element) {
        return weight(element).signum() == 0 ? List.of() : threatsTo.getOrDefault(element.name(), List.of());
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
