package org.msn.engine.internal.feasibility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.graph.MaxFlow;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Scale;
import org.msn.engine.internal.indexed.Topology;

/**
 * A quick way to rule out a state for several commodities: taken as one, each at its least weight, they must still get
 * through. It spares the branch and bound the states in which some cut is simply too small.
 */
final class JointCut {
    private final IndexedQuestion indexed;
    private final Scale scale;
    private final long[] amounts;
    private final long total;

    JointCut(IndexedQuestion indexed) {
        this.indexed = indexed;
        List<Rational> loads = indexed.demands().stream()
                .map(demand -> indexed.components().stream()
                        .map(component -> component.element().weight().of(demand))
                        .min(Comparator.naturalOrder())
                        .orElse(Rational.ZERO)
                        .times(Rational.of(demand.amount())))
                .toList();
        scale = new Scale(loads.stream(), loads.stream().reduce(Rational.ZERO, Rational::plus), loads.size() + 1L);
        amounts = loads.stream().mapToLong(scale::of).toArray();
        total = Arrays.stream(amounts).sum();
    }

    boolean allows(char[] state, ComputeBudget compute) {
        if (!scale.isExact()) {
            return true;
        }
        Topology topology = indexed.topology();
        long[] capacities = new long[indexed.elements().size()];
        Arrays.fill(capacities, total);
        for (int i = 0; i < state.length; i++) {
            Component component = indexed.components().get(i);
            if (state[i] == 0 || component.element().capacity().isPresent()) {
                capacities[component.number] = scale.of(Rational.of(component.capacity(state[i])));
                capacities[component.reverse] = capacities[component.number];
            }
        }
        int source = 2 * topology.nodes();
        MaxFlow flow = new MaxFlow(source + 2 + 2 * amounts.length);
        topology.edges()
                .forEach(edge -> flow.add(2 * topology.from(edge) + 1, 2 * topology.to(edge), capacities[edge / 2]));
        IntStream.range(0, topology.nodes())
                .forEach(node -> flow.add(2 * node, 2 * node + 1, capacities[topology.elementOfNode(node)]));
        for (int i = 0; i < amounts.length; i++) {
            int start = source + 2 + 2 * i;
            flow.add(source, start, amounts[i]);
            flow.add(start + 1, source + 1, amounts[i]);
            indexed.demands().get(i).sources().forEach(name -> flow.add(start, 2 * topology.node(name), total));
            indexed.demands().get(i).sinks().forEach(name -> flow.add(2 * topology.node(name) + 1, start + 1, total));
        }
        return flow.send(source, source + 1, total, compute::check) == total;
    }
}
