package org.msn.engine.internal.throughput;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Arc;
import org.msn.engine.Demand;
import org.msn.engine.Element;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.SourceDistances;
import org.msn.engine.internal.indexed.Topology;

/**
 * The path that takes the greatest continuous amount through one state within the time limit, by branch and bound from
 * the sinks back, in exact fractions. The cost is exponential in the size of the network at worst.
 */
public final class WidestTimedPath {
    private final IndexedQuestion indexed;
    private final Topology topology;
    private final Demand demand;
    private final SourceDistances distances;
    private final ComputeBudget compute;
    private final Map<Integer, Rational> capacities = new HashMap<>();
    private final BitSet visited = new BitSet();
    private @Nullable Label best;

    /**
     * A path from an element to a sink.
     *
     * @param entering what must enter that element for one unit to arrive
     * @param cost of one unit that arrives
     * @param rate the greatest at which units can arrive, if anything limits it
     * @param amount the most that can arrive in the time that is left, and within the budget
     */
    private record Label(
            int element,
            @Nullable Label rest,
            Rational entering,
            Rational cost,
            Rational timeLeft,
            Optional<Rational> rate,
            Rational amount) {}

    public WidestTimedPath(IndexedQuestion indexed, char[] state, ComputeBudget compute) {
        this.indexed = indexed;
        this.compute = compute;
        compute.spend(300L * indexed.elements().size());
        topology = indexed.topology();
        demand = indexed.demands().get(0);
        distances = new SourceDistances(indexed, 0);
        for (int i = 0; i < state.length; i++) {
            Component component = indexed.components().get(i);
            component.exactCapacity(state[i]).ifPresent(capacity -> {
                capacities.put(component.number, capacity);
                capacities.put(component.reverse, capacity);
            });
        }
    }

    public AmountRange find(Rational limit) {
        Label start = new Label(
                -1,
                null,
                Rational.ONE,
                Rational.ZERO,
                indexed.question().timeLimit().orElseThrow(),
                Optional.empty(),
                limit);
        distances.sinks.stream().forEach(sink -> extend(start, sink));
        Map<Integer, Rational> loads = new HashMap<>();
        Label path = best;
        for (Label label = path; path != null && label != null && label.element() >= 0; label = label.rest()) {
            loads.put(
                    label.element(),
                    weight(label.element())
                            .times(label.entering())
                            .times(path.amount())
                            .dividedBy(path.timeLeft()));
        }
        return new AmountRange(
                greatest(), greatest(), indexed.leastState(element -> loads.getOrDefault(element, Rational.ZERO)));
    }

    private Rational greatest() {
        return best == null ? Rational.ZERO : best.amount();
    }

    private void extend(Label rest, int node) {
        Label label = through(topology.elementOfNode(node), rest);
        if (label.amount().compareTo(greatest()) <= 0) {
            return;
        }
        if (distances.sources.get(node)) {
            best = label;
            return;
        }
        visited.set(node);
        for (int edge : distances.ways[node]) {
            if (!visited.get(topology.from(edge))) {
                extend(through(edge / 2, label), topology.from(edge));
            }
        }
        visited.clear(node);
    }

    private Label through(int number, Label rest) {
        compute.spend(2_500);
        Element element = indexed.elements().get(number);
        Rational entering = element instanceof Arc arc ? rest.entering().dividedBy(arc.keeps()) : rest.entering();
        Rational cost = rest.cost().plus(entering.times(element.cost().of(demand)));
        Rational timeLeft = rest.timeLeft().minus(element.lead());
        Optional<Rational> rate = Stream.concat(
                        rest.rate().stream(),
                        Stream.ofNullable(capacities.get(number))
                                .filter(unused -> weight(number).signum() > 0)
                                .map(capacity ->
                                        capacity.dividedBy(weight(number).times(entering))))
                .min(Comparator.naturalOrder());
        List<Rational> limits = new ArrayList<>(List.of(timeLeft.signum() > 0 ? rest.amount() : Rational.ZERO));
        rate.ifPresent(most -> limits.add(most.times(timeLeft)));
        indexed.question()
                .budget()
                .filter(unused -> cost.signum() > 0)
                .ifPresent(budget -> limits.add(budget.dividedBy(cost)));
        return new Label(number, rest, entering, cost, timeLeft, rate, Collections.min(limits));
    }

    private Rational weight(int element) {
        return indexed.elements().get(element).weight().of(demand);
    }
}
