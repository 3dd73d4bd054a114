package org.msn.engine.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Demand;
import org.msn.engine.Network;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.system.StateTest;

/**
 * Independent flows that must all get through, as a system. Each vertex is entered at a port and, if it has a
 * capacity, left at another. A hazard is a variable with level 0 for struck.
 */
public final class SingleFlowSystem implements MonotoneSystem {
    /** A state numbers levels in a char, and merged links can have more. Those become several in series. */
    private static final int MOST_LEVELS = Character.MAX_VALUE;

    private final List<LevelChances> chances = new ArrayList<>();
    private final Map<Levels, LevelChances> shared = new HashMap<>();
    private final List<Pipe> pipes = new ArrayList<>();
    private final List<Delivery> deliveries = new ArrayList<>();
    private final Map<String, Integer> variableOfComponent = new LinkedHashMap<>();
    private final Labels labels;
    private int ports;

    /**
     * What joins two ports. Its capacity is that of its variable's level, or the only one if it has no variable.
     *
     * @param hazards the variables that set it to 0
     */
    record Pipe(int from, int to, int variable, Levels levels, boolean bothWays, List<Integer> hazards) {
        long capacityIn(char[] state) {
            for (int i = 0; i < hazards.size(); i++) {
                if (state[hazards.get(i)] == 0) {
                    return 0;
                }
            }
            return levels.value(variable < 0 ? 0 : state[variable]);
        }

        /** Raises a state as far as it takes to carry a flow, either way. */
        void makeRoom(long flow, char[] state) {
            if (flow != 0) {
                hazards.forEach(hazard -> state[hazard] = 1);
                while (variable >= 0 && levels.value(state[variable]) < Math.abs(flow)) {
                    state[variable]++;
                }
            }
        }
    }

    /** An amount that must get from one port to another. */
    record Delivery(int source, int sink, long amount) {}

    public SingleFlowSystem(List<FlowGraph> parts) {
        this(parts, new Labels());
    }

    private SingleFlowSystem(List<FlowGraph> parts, Labels labels) {
        this.labels = labels;
        parts.forEach(this::add);
    }

    /** The system of the components alone, hazards aside, with levels from 0 to their greatest. */
    public static SingleFlowSystem ofComponents(Network network, List<Demand> demands) {
        Labels labels = new Labels();
        FlowGraph graph = SingleFlow.labelled(network, demands, labels);
        List<Link> spared = new ArrayList<>();
        for (Link link : graph.links()) {
            Link safe = link.under(List.of());
            Optional.ofNullable(labels.of(link)).ifPresent(arc -> labels.name(safe, arc));
            spared.add(safe);
        }
        return new SingleFlowSystem(List.of(graph.withLinks(spared)), labels);
    }

    /** In a system {@link #ofComponents}, the name of each variable. What has only one level is left out. */
    public List<String> components() {
        return List.copyOf(variableOfComponent.keySet());
    }

    private void add(FlowGraph graph) {
        int first = ports;
        ports += graph.vertices();
        deliveries.add(new Delivery(first + FlowGraph.SOURCE, first + FlowGraph.SINK, graph.demand()));
        int[] exit = new int[graph.vertices()];
        for (int vertex = 0; vertex < exit.length; vertex++) {
            exit[vertex] = graph.isUnlimited(vertex) ? first + vertex : ports++;
            if (!graph.isUnlimited(vertex)) {
                add(
                        labels.of(vertex),
                        first + vertex,
                        exit[vertex],
                        graph.capacities().get(vertex),
                        false,
                        List.of());
            }
        }
        Map<Integer, Integer> variableOfHazard = new HashMap<>();
        for (Link link : graph.links()) {
            List<Integer> hazards = link.hazards().stream()
                    .map(hazard -> variableOfHazard.computeIfAbsent(
                            hazard, unused -> addHazard(graph.hazards().get(hazard))))
                    .toList();
            if (graph.isUnlimited(link.tail())
                    && graph.isUnlimited(link.head())
                    && link.forward().equals(link.backward())) {
                add(labels.of(link), first + link.tail(), first + link.head(), link.forward(), true, hazards);
            } else {
                // How the two directions of a link depend on each other makes no difference.
                add(labels.of(link), exit[link.tail()], first + link.head(), link.forward(), false, hazards);
                add(labels.of(link), exit[link.head()], first + link.tail(), link.backward(), false, hazards);
            }
        }
    }

    private int addHazard(Chance spared) {
        chances.add(new LevelChances(spared.fails(), spared.works()));
        return chances.size() - 1;
    }

    private void add(
            @Nullable String component, int from, int to, Levels levels, boolean bothWays, List<Integer> hazards) {
        if (levels.isZero()) {
            return;
        }
        if (levels.size() > MOST_LEVELS) {
            int between = ports++;
            List<Levels> inSeries = levels.asMinOfTwo();
            add(null, from, between, inSeries.get(0), bothWays, hazards);
            add(null, between, to, inSeries.get(1), bothWays, hazards);
            return;
        }
        int variable = levels.size() > 1 ? chances.size() : -1;
        if (variable >= 0 && component != null) {
            variable = variableOfComponent.computeIfAbsent(component, unused -> chances.size());
        }
        if (variable == chances.size()) {
            chances.add(shared.computeIfAbsent(
                    levels,
                    unused -> new LevelChances(IntStream.range(0, levels.size())
                            .mapToDouble(levels::chance)
                            .toArray())));
        }
        pipes.add(new Pipe(from, to, variable, levels, bothWays, hazards));
    }

    @Override
    public List<LevelChances> variables() {
        return chances;
    }

    @Override
    public FeasibilityTest newTest(ComputeBudget compute) {
        return new IncrementalMaxFlow(ports, deliveries, pipes, chances, compute);
    }

    @Override
    public StateTest newStateTest(FeasibilityTest test, ComputeBudget compute) {
        return new IncrementalMaxFlow(ports, deliveries, pipes, chances, compute);
    }

    /** Finds the greatest flow of one state after another, for one thread. */
    public StateMaxFlow newMaxFlow(ComputeBudget compute) {
        return new StateMaxFlow(ports, deliveries, pipes, compute);
    }
}
