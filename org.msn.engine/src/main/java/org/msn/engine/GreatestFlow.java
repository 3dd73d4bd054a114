package org.msn.engine;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.msn.engine.internal.graph.MaxFlow;

/** The maximum flow of one demand when it has the network to itself, and all is at the best that can occur. */
final class GreatestFlow {
    private final Demand demand;
    private final Set<String> doomed;

    private GreatestFlow(Network network, Demand demand) {
        this.demand = demand;
        doomed = network.hazards().stream()
                .filter(hazard -> hazard.probability().equals(Rational.ONE))
                .flatMap(hazard -> hazard.components().stream())
                .collect(Collectors.toSet());
    }

    /** The flow in whole units, up to the demand's amount. */
    static long of(Network network, Demand demand) {
        return new GreatestFlow(network, demand).through(network);
    }

    private long through(Network network) {
        // Each node is entered at an even vertex, and left at the next.
        Map<String, Integer> entries = new HashMap<>();
        network.nodes().forEach(node -> entries.put(node.name(), 2 + 2 * entries.size()));
        ToIntFunction<String> entry = name -> Objects.requireNonNull(entries.get(name));
        MaxFlow flow = new MaxFlow(2 + 2 * entries.size());
        network.nodes()
                .forEach(node ->
                        flow.add(entry.applyAsInt(node.name()), entry.applyAsInt(node.name()) + 1, units(node)));
        for (Arc arc : network.arcs()) {
            long units = units(arc);
            flow.add(entry.applyAsInt(arc.tail()) + 1, entry.applyAsInt(arc.head()), units);
            flow.add(entry.applyAsInt(arc.head()) + 1, entry.applyAsInt(arc.tail()), arc.isDirected() ? 0 : units);
        }
        demand.sources().forEach(name -> flow.add(0, entry.applyAsInt(name), demand.amount()));
        demand.sinks().forEach(name -> flow.add(entry.applyAsInt(name) + 1, 1, demand.amount()));
        return flow.send(0, 1, demand.amount(), () -> {});
    }

    private long units(Element element) {
        Rational weight = element.weight().of(demand);
        if (weight.signum() > 0 && doomed.contains(element.name())) {
            return 0;
        }
        if (weight.signum() == 0 || element.capacity().isEmpty()) {
            return demand.amount();
        }
        Distribution capacity = element.capacity().get();
        int level = capacity.size() - 1;
        while (capacity.probability(level) == 0) {
            level--;
        }
        return Rational.of(capacity.capacity(level))
                .dividedBy(weight)
                .floor()
                .min(BigInteger.valueOf(demand.amount()))
                .longValueExact();
    }
}
