package org.msn.engine.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.msn.engine.Demand;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Topology;

/**
 * Lists the minimal paths of a demand by depth-first search. It never enters a node from which no sink is left to
 * reach (Read and Tarjan 1975), so each path takes O(nm).
 */
public final class MinimalPaths {
    private final Topology topology;
    private final BitSet sinks;
    private final BitSet blocked;
    private final int[] path;
    private final Consumer<int[]> receiver;
    private final ComputeBudget compute;

    private MinimalPaths(Topology topology, Demand demand, Consumer<int[]> receiver, ComputeBudget compute) {
        this.topology = topology;
        this.receiver = receiver;
        this.compute = compute;
        sinks = topology.nodes(demand.sinks());
        blocked = topology.nodes(demand.sources());
        path = new int[topology.nodes()];
    }

    /** Hands on each path as its edges, from a source to a sink. A minimal one passes no other source or sink. */
    public static void list(Topology topology, Demand demand, Consumer<int[]> receiver, ComputeBudget compute) {
        MinimalPaths search = new MinimalPaths(topology, demand, receiver, compute);
        demand.sources().forEach(source -> search.extend(topology.node(source), 0));
    }

    private void extend(int node, int length) {
        compute.tick();
        if (sinks.get(node)) {
            receiver.accept(Arrays.copyOf(path, length));
            return;
        }
        int[] onward = Arrays.stream(topology.edgesOutOf(node))
                .filter(edge -> !blocked.get(topology.to(edge)))
                .toArray();
        if (onward.length > 1) {
            BitSet hopeful = topology.reach(sinks, false, edge -> !blocked.get(topology.from(edge)));
            onward = Arrays.stream(onward)
                    .filter(edge -> hopeful.get(topology.to(edge)))
                    .toArray();
        }
        for (int edge : onward) {
            path[length] = edge;
            blocked.set(topology.to(edge));
            extend(topology.to(edge), length + 1);
            blocked.clear(topology.to(edge));
        }
    }
}
