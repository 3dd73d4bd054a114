package org.msn.engine.internal.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;

/**
 * Independent flows that must all get through, as a structure. Each vertex is entered at a port and, if it has a
 * capacity, left at another. A threat is a variable with level 0 for struck.
 */
public final class FlowStructure implements Structure {
    private final List<double[]> chances = new ArrayList<>();
    private final Map<Levels, double[]> shared = new HashMap<>();
    private final List<Pipe> pipes = new ArrayList<>();
    private final List<Delivery> deliveries = new ArrayList<>();
    private int ports;

    /**
     * What joins two ports. Its capacity is that of its variable's level, or the only one if it has no variable.
     *
     * @param threats the variables that set it to 0
     */
    record Pipe(int from, int to, int variable, Levels levels, boolean bothWays, List<Integer> threats) {}

    /** An amount that must get from one port to another. */
    record Delivery(int source, int sink, long amount) {}

    public FlowStructure(List<FlowGraph> parts) {
        parts.forEach(this::add);
    }

    private void add(FlowGraph graph) {
        int first = ports;
        ports += graph.vertices();
        deliveries.add(new Delivery(first + FlowGraph.SOURCE, first + FlowGraph.SINK, graph.demand()));
        int[] exit = new int[graph.vertices()];
        for (int vertex = 0; vertex < exit.length; vertex++) {
            exit[vertex] = graph.isUnlimited(vertex) ? first + vertex : ports++;
            if (!graph.isUnlimited(vertex)) {
                add(first + vertex, exit[vertex], graph.capacities().get(vertex), false, List.of());
            }
        }
        Map<Integer, Integer> variableOfThreat = new HashMap<>();
        for (Link link : graph.links()) {
            List<Integer> threats = link.threats().stream()
                    .map(threat -> variableOfThreat.computeIfAbsent(
                            threat, unused -> addThreat(graph.threats().get(threat))))
                    .toList();
            if (graph.isUnlimited(link.tail())
                    && graph.isUnlimited(link.head())
                    && link.forward().equals(link.backward())) {
                add(first + link.tail(), first + link.head(), link.forward(), true, threats);
            } else {
                // How the two directions of a link depend on each other makes no difference.
                add(exit[link.tail()], first + link.head(), link.forward(), false, threats);
                add(exit[link.head()], first + link.tail(), link.backward(), false, threats);
            }
        }
    }

    private int addThreat(Chance spared) {
        chances.add(new double[] {spared.fails(), spared.works()});
        return chances.size() - 1;
    }

    private void add(int from, int to, Levels levels, boolean bothWays, List<Integer> threats) {
        if (levels.isZero()) {
            return;
        }
        int variable = levels.size() > 1 ? chances.size() : -1;
        if (variable >= 0) {
            chances.add(shared.computeIfAbsent(
                    levels,
                    unused -> IntStream.range(0, levels.size())
                            .mapToDouble(levels::chance)
                            .toArray()));
        }
        pipes.add(new Pipe(from, to, variable, levels, bothWays, threats));
    }

    @Override
    public List<double[]> chances() {
        return chances;
    }

    @Override
    public StateTest newTest(Watch watch) {
        return new FlowTest(ports, deliveries, pipes, chances, watch);
    }
}
