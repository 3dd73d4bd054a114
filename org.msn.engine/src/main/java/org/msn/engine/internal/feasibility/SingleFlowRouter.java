package org.msn.engine.internal.feasibility;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Demand;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.question.Questions;

/** Demands that can travel as one flow, since they share all their sources or all their sinks, and all their rates. */
final class SingleFlowRouter implements DemandRouter {
    private final int leader;
    private final FlowNetwork network;
    private final ComputeBudget compute;

    private SingleFlowRouter(IndexedQuestion indexed, int leader, List<Demand> demands, ComputeBudget compute) {
        this.leader = leader;
        this.compute = compute;
        network = new FlowNetwork(indexed, leader, demands, new int[0]);
    }

    static List<DemandRouter> of(IndexedQuestion indexed, ComputeBudget compute) {
        Map<Integer, List<Demand>> groups = new LinkedHashMap<>();
        for (int index = 0; index < indexed.demands().size(); index++) {
            Demand demand = indexed.demands().get(index);
            int leader = groups.entrySet().stream()
                    .filter(group -> canJoin(indexed, group.getValue(), demand))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(index);
            groups.computeIfAbsent(leader, unused -> new ArrayList<>()).add(demand);
        }
        return groups.entrySet().stream()
                .<DemandRouter>map(group -> new SingleFlowRouter(indexed, group.getKey(), group.getValue(), compute))
                .toList();
    }

    private static boolean canJoin(IndexedQuestion indexed, List<Demand> group, Demand demand) {
        List<Demand> joined = Stream.concat(group.stream(), Stream.of(demand)).toList();
        Demand first = group.get(0);
        return (Questions.shareSources(joined) || Questions.shareSinks(joined))
                && Questions.payAlike(indexed.question(), first, demand);
    }

    @Override
    public int leader() {
        return leader;
    }

    @Override
    public @Nullable Assignment route(long[] bounds, long @Nullable [] free) {
        network.limit(bounds, free);
        if (!network.send(compute)) {
            return null;
        }
        long[] units = network.units();
        return new Assignment(units, units);
    }

    @Override
    public BitSet limiting() {
        return network.limiting();
    }
}
