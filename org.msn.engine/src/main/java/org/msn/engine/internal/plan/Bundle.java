package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Demand;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.flow.SingleFlow;

/** Demands that can travel as one flow, since they share all their sources or all their sinks, and all their rates. */
final class Bundle implements Traveller {
    private final int leader;
    private final FlowNetwork network;
    private final Watch watch;

    private Bundle(Layout layout, int leader, List<Demand> demands, Watch watch) {
        this.leader = leader;
        this.watch = watch;
        network = new FlowNetwork(layout, leader, demands, new int[0]);
    }

    static List<Traveller> of(Layout layout, Watch watch) {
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
                .<Traveller>map(group -> new Bundle(layout, group.getKey(), group.getValue(), watch))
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

    @Override
    public int leader() {
        return leader;
    }

    @Override
    public @Nullable Trip route(long[] bounds, long @Nullable [] free) {
        network.limit(bounds, free);
        if (!network.send(watch)) {
            return null;
        }
        long[] units = network.units();
        return new Trip(units, units);
    }

    @Override
    public BitSet limiting() {
        return network.limiting();
    }
}
