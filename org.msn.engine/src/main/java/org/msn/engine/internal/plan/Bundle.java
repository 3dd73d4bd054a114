package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Demand;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.flow.SingleFlow;

/** Demands that can travel as one flow, since they share all their sources or all their sinks, and all their rates. */
final class Bundle {
    /** The demand whose weights and costs stand for all, and under which the flow goes into a plan. */
    final int leader;

    private final Layout layout;
    private final Topology topology;
    private final long amount;
    private final CheapestFlow network;
    private final int source;
    private final int sink;

    private Bundle(Layout layout, int leader, List<Demand> demands) {
        this.layout = layout;
        this.leader = leader;
        topology = layout.topology();
        amount = demands.stream().mapToLong(Demand::amount).sum();

        // Node v is entered at vertex 2v and left at 2v + 1. The edges of the arcs come first, and then those of the
        // nodes.
        source = 2 * topology.nodes();
        sink = source + 1;
        List<long[]> edges = new ArrayList<>();
        IntStream.range(0, 2 * topology.arcs())
                .forEach(edge -> edges.add(new long[] {2L * topology.from(edge) + 1, 2L * topology.to(edge), 0}));
        IntStream.range(0, topology.nodes()).forEach(node -> edges.add(new long[] {2L * node, 2L * node + 1, 0}));
        int vertices = sink + 1;
        for (Demand demand : demands) {
            int start = vertices++;
            int end = vertices++;
            edges.add(new long[] {source, start, demand.amount()});
            edges.add(new long[] {end, sink, demand.amount()});
            demand.sources().forEach(name -> edges.add(new long[] {start, 2L * topology.node(name), amount}));
            demand.sinks().forEach(name -> edges.add(new long[] {2L * topology.node(name) + 1, end, amount}));
        }
        network = new CheapestFlow(
                vertices,
                edges.stream().mapToInt(edge -> (int) edge[0]).toArray(),
                edges.stream().mapToInt(edge -> (int) edge[1]).toArray());
        Arrays.setAll(network.most, edge -> edges.get(edge)[2]);
    }

    static List<Bundle> of(Layout layout) {
        Map<Integer, List<Demand>> groups = new LinkedHashMap<>();
        for (int index = 0; index < layout.demands().size(); index++) {
            Demand demand = layout.demands().get(index);
            int leader = groups.entrySet().stream()
                    .filter(group -> canJoin(layout, group.getValue(), demand))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(index);
            groups.computeIfAbsent(leader, unused -> new ArrayList<>()).add(demand);
        }
        return groups.entrySet().stream()
                .map(group -> new Bundle(layout, group.getKey(), group.getValue()))
                .toList();
    }

    private static boolean canJoin(Layout layout, List<Demand> group, Demand demand) {
        List<Demand> joined = Stream.concat(group.stream(), Stream.of(demand)).toList();
        Demand first = group.get(0);
        return (SingleFlow.shareSources(joined) || SingleFlow.shareSinks(joined))
                && layout.elements().stream()
                        .allMatch(element -> element.weight()
                                        .of(first)
                                        .equals(element.weight().of(demand))
                                && (!layout.hasBudget()
                                        || element.cost()
                                                .of(first)
                                                .equals(element.cost().of(demand))));
    }

    /** The whole units that fit into a scaled capacity of an element, as far as this bundle could use them. */
    long unitsIn(int element, long capacity) {
        long weight = layout.weights[leader][element];
        return weight == 0 ? amount : Math.min(amount, weight == 1 ? capacity : capacity / weight);
    }

    /**
     * The cheapest flow within bounds, as the units on each element; null if there is none.
     *
     * @param free for each element the units that are free, or null to go by the question's costs
     */
    long @Nullable [] route(IntToLongFunction bound, @Nullable IntToLongFunction free, Watch watch) {
        int arcs = topology.arcs();
        for (int element = 0; element < arcs + topology.nodes(); element++) {
            int edge = element < arcs ? 2 * element : arcs + element;
            boolean bothWays = element < arcs && !topology.arcOf(edge).isDirected();
            long most = bound.applyAsLong(element);
            long freeUnits = free == null ? 0 : free.applyAsLong(element);
            for (int each = edge; each <= (bothWays ? edge + 1 : edge); each++) {
                network.most[each] = most;
                network.free[each] = freeUnits;
                network.price[each] = free == null ? layout.costs[leader][element] : 1;
            }
        }
        if (!network.send(source, sink, amount, watch)) {
            return null;
        }
        long[] units = new long[arcs + topology.nodes()];
        System.arraycopy(network.flow, 2 * arcs, units, arcs, topology.nodes());
        for (int arc = 0; arc < arcs; arc++) {
            // Flows in opposite directions cancel, and relieve both ends.
            long circling = Math.min(network.flow[2 * arc], network.flow[2 * arc + 1]);
            units[arc] = network.flow[2 * arc] + network.flow[2 * arc + 1] - 2 * circling;
            units[arcs + topology.from(2 * arc)] -= circling;
            units[arcs + topology.to(2 * arc)] -= circling;
        }
        return units;
    }
}
