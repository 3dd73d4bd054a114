package org.msn.engine.internal.report;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.msn.engine.Demand;
import org.msn.engine.Question;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.MinimalPaths;
import org.msn.engine.internal.plan.Topology;

/** The minimal paths and cuts of a question, as the numbers of their arcs. They depend on the network's shape alone. */
final class ArcLists {
    private final Topology topology;
    private final List<Demand> demands;
    private final Watch watch;

    ArcLists(Question question, Watch watch) {
        this.watch = watch;
        topology = new Topology(question.network());
        Set<List<Set<String>>> ends = new HashSet<>();
        demands = question.demands().stream()
                .filter(demand -> ends.add(List.of(Set.copyOf(demand.sources()), Set.copyOf(demand.sinks()))))
                .toList();
    }

    /** The paths of all the demands. */
    void paths(Consumer<int[]> receiver) {
        Consumer<int[]> once = eachOnce(receiver);
        demands.forEach(demand -> MinimalPaths.list(
                topology,
                demand,
                edges -> once.accept(Arrays.stream(edges).map(edge -> edge / 2).toArray()),
                watch));
    }

    /** The minimal sets of arcs without which some demand has no path. */
    void cuts(Consumer<int[]> receiver) {
        Consumer<int[]> once = eachOnce(receiver);
        for (Demand demand : demands) {
            BitSet sinks = topology.nodes(demand.sinks());
            cuts(topology.nodes(demand.sources()), sinks, sinks, cut -> {
                if (demands.stream().noneMatch(other -> !other.equals(demand) && hasSmallerCut(other, cut))) {
                    once.accept(cut);
                }
            });
        }
    }

    /**
     * Lists the cuts whose source side holds some nodes and avoids others (Provan and Shier 1996). The least such side
     * is output, and every other one holds the head of an arc of that cut.
     */
    private void cuts(BitSet held, BitSet avoided, BitSet sinks, Consumer<int[]> receiver) {
        watch.check();
        BitSet sinkSide = topology.reach(sinks, false, edge -> !held.get(topology.from(edge)));
        BitSet side = topology.reach(held, true, edge -> !sinkSide.get(topology.to(edge)));
        if (side.intersects(avoided)) {
            return;
        }
        int[] crossing = side.stream()
                .flatMap(node -> Arrays.stream(topology.edgesOutOf(node)))
                .filter(edge -> !side.get(topology.to(edge)))
                .sorted()
                .toArray();
        receiver.accept(Arrays.stream(crossing).map(edge -> edge / 2).toArray());
        BitSet tried = (BitSet) avoided.clone();
        for (int edge : crossing) {
            int head = topology.to(edge);
            if (!tried.get(head)) {
                side.set(head);
                cuts(side, tried, sinks, receiver);
                side.clear(head);
                tried.set(head);
            }
        }
    }

    private boolean hasSmallerCut(Demand demand, int[] cut) {
        BitSet sources = topology.nodes(demand.sources());
        BitSet sinks = topology.nodes(demand.sinks());
        return Arrays.stream(cut)
                .anyMatch(kept -> !topology.reach(
                                sources, true, edge -> edge / 2 == kept || Arrays.binarySearch(cut, edge / 2) < 0)
                        .intersects(sinks));
    }

    private Consumer<int[]> eachOnce(Consumer<int[]> receiver) {
        Set<IntBuffer> seen = new HashSet<>();
        return list -> {
            if (demands.size() == 1 || seen.add(IntBuffer.wrap(list))) {
                receiver.accept(list);
            }
        };
    }
}
