package org.msn.engine.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.msn.engine.Arc;
import org.msn.engine.Demand;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Network;
import org.msn.engine.Node;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.graph.MaxFlow;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.question.WholeUnits;

/**
 * The greatest flow of a state, for questions that come down to one flow. One graph serves all the draws of a question,
 * since they differ only in their numbers. It is for one thread.
 */
final class FlowDelivery {
    private static final int SOURCE = 0;
    private static final int SINK = 1;

    private final MaxFlow flow;
    private final List<Pipe> pipes = new ArrayList<>();
    private final int[][] victims;
    private final int components;
    private final ComputeBudget compute;

    /** The edges that have no component: first one for each demand, and then those that never run short. */
    private final int demands;

    private int otherEdges;

    /** An edge of a component. An undirected arc that ends at a node with a capacity has one for each direction. */
    private record Pipe(int component, int from, int to, boolean bothWays) {}

    /** The numbers of one draw, in whole units. */
    @SuppressWarnings("ArrayRecordComponent")
    record Amounts(long unitsInOne, long total, long[] demands, long[][] capacities) {
        /** Demands for nothing count here too, so that the graph has the same shape at every draw. */
        static Optional<Amounts> of(Question question) {
            List<Demand> all = question.demands();
            boolean oneFlow = (Questions.shareSources(all) || Questions.shareSinks(all))
                    && Questions.isOneCommodity(question)
                    && Questions.bindingBudget(question).isEmpty();
            return oneFlow
                    ? WholeUnits.unitsInOne(question)
                            .filter(units -> units.floor().bitLength() < Long.SIZE)
                            .map(units -> of(question, units))
                    : Optional.empty();
        }

        private static Amounts of(Question question, Rational units) {
            long[] demands = question.demands().stream()
                    .mapToLong(
                            demand -> demand.exactAmount().times(units).floor().longValueExact())
                    .toArray();
            long total = Arrays.stream(demands).sum();
            long inOne = units.floor().longValueExact();
            Demand payer = Stream.concat(Questions.positiveDemands(question).stream(), question.demands().stream())
                    .findFirst()
                    .orElseThrow();
            return new Amounts(
                    inOne,
                    total,
                    demands,
                    Components.of(question.network()).stream()
                            .map(element -> levels(element, element.weight().of(payer), inOne, total))
                            .toArray(long[][]::new));
        }

        private static long[] levels(Element element, Rational weight, long inOne, long total) {
            if (element.capacity().isEmpty()) {
                return new long[] {weight.signum() == 0 ? total : 0, total};
            }
            Distribution capacity = element.capacity().get();
            int unlisted = Component.unlistedLevels(capacity);
            long[] levels = new long[capacity.size() + unlisted];
            for (int level = 0; level < levels.length; level++) {
                long amount = level < unlisted ? 0 : capacity.capacity(level - unlisted);
                if (weight.equals(Rational.ONE)) {
                    levels[level] = amount > total / inOne ? total : amount * inOne;
                } else {
                    levels[level] = Levels.unitsIn(amount, weight.dividedBy(Rational.of(inOne)), total);
                }
            }
            return levels;
        }
    }

    FlowDelivery(Question question, ComputeBudget compute) {
        this.compute = compute;
        Network network = question.network();
        Map<String, Integer> numbers = new HashMap<>();
        Components.of(network).forEach(element -> numbers.put(element.name(), numbers.size()));
        components = numbers.size();
        victims = network.hazards().stream()
                .map(hazard -> hazard.components().stream()
                        .mapToInt(name -> number(numbers, name))
                        .toArray())
                .toArray(int[][]::new);
        demands = question.demands().size();
        Map<String, Integer> entries = new HashMap<>();
        Map<String, Integer> exits = new HashMap<>();
        int ports = 2 + demands;
        for (Node node : network.nodes()) {
            entries.put(node.name(), ports);
            if (numbers.containsKey(node.name())) {
                pipes.add(new Pipe(number(numbers, node.name()), ports, ports + 1, false));
                ports++;
            }
            exits.put(node.name(), ports++);
        }
        for (Arc arc : network.arcs()) {
            boolean oneEdge = !numbers.containsKey(arc.tail()) && !numbers.containsKey(arc.head());
            int component = number(numbers, arc.name());
            pipes.add(new Pipe(
                    component, number(exits, arc.tail()), number(entries, arc.head()), oneEdge && !arc.isDirected()));
            if (!oneEdge && !arc.isDirected()) {
                pipes.add(new Pipe(component, number(exits, arc.head()), number(entries, arc.tail()), false));
            }
        }
        flow = new MaxFlow(ports);
        pipes.forEach(pipe -> flow.add(pipe.from(), pipe.to(), 0));
        addEnds(question.demands(), entries, exits);
    }

    private static int number(Map<String, Integer> numbers, String name) {
        return Objects.requireNonNull(numbers.get(name));
    }

    /** Each demand has a port of its own, at the end that it does not share. */
    private void addEnds(List<Demand> all, Map<String, Integer> entries, Map<String, Integer> exits) {
        boolean shareSources = Questions.shareSources(all);
        for (int demand = 0; demand < demands; demand++) {
            flow.add(shareSources ? 2 + demand : SOURCE, shareSources ? SINK : 2 + demand, 0);
        }
        for (int demand = 0; demand < demands; demand++) {
            if (demand == 0 || !shareSources) {
                int from = shareSources ? SOURCE : 2 + demand;
                all.get(demand).sources().forEach(name -> addAmple(from, number(entries, name)));
            }
            if (demand == 0 || shareSources) {
                int to = shareSources ? 2 + demand : SINK;
                all.get(demand).sinks().forEach(name -> addAmple(number(exits, name), to));
            }
        }
    }

    private void addAmple(int from, int to) {
        flow.add(from, to, 0);
        otherEdges++;
    }

    /** Returns the units that are short. What can be sent within the assured levels is sent first. */
    long send(Amounts amounts, char[] state, char[] assured, char[] needs) {
        long[] first = capacities(amounts, assured);
        long[] all = Arrays.equals(state, assured) ? first : capacities(amounts, state);
        for (int edge = 0; edge < first.length; edge++) {
            flow.reset(edge, first[edge], pipes.get(edge).bothWays() ? first[edge] : 0);
        }
        for (int edge = 0; edge < demands + otherEdges; edge++) {
            flow.reset(first.length + edge, edge < demands ? amounts.demands()[edge] : amounts.total(), 0);
        }
        long missing = amounts.total() - send(amounts.total());
        if (missing > 0 && !Arrays.equals(first, all)) {
            for (int edge = 0; edge < all.length; edge++) {
                long more = all[edge] - first[edge];
                flow.widen(edge, more, pipes.get(edge).bothWays() ? more : 0);
            }
            missing -= send(missing);
        } else {
            all = first;
        }
        raise(needs, amounts, all);
        return missing;
    }

    private long send(long limit) {
        long work = 12L * (pipes.size() + demands + otherEdges);
        compute.spend(work);
        return flow.send(SOURCE, SINK, limit, () -> compute.spend(work));
    }

    private long[] capacities(Amounts amounts, char[] state) {
        char[] levels = Arrays.copyOf(state, components);
        for (int hazard = 0; hazard < victims.length; hazard++) {
            for (int i = 0; state[components + hazard] == 0 && i < victims[hazard].length; i++) {
                levels[victims[hazard][i]] = 0;
            }
        }
        long[] capacities = new long[pipes.size()];
        for (int edge = 0; edge < capacities.length; edge++) {
            int component = pipes.get(edge).component();
            capacities[edge] = amounts.capacities()[component][levels[component]];
        }
        return capacities;
    }

    private void raise(char[] needs, Amounts amounts, long[] capacities) {
        for (int edge = 0; edge < capacities.length; edge++) {
            int component = pipes.get(edge).component();
            long load = Math.abs(capacities[edge] - flow.room(edge));
            while (amounts.capacities()[component][needs[component]] < load) {
                needs[component]++;
            }
        }
        for (int hazard = 0; hazard < victims.length; hazard++) {
            for (int victim : victims[hazard]) {
                needs[components + hazard] = needs[victim] > 0 ? 1 : needs[components + hazard];
            }
        }
    }

    /** After some units were short, the variables that have a part in the least cut. */
    BitSet blamed() {
        BitSet blamed = new BitSet();
        for (Pipe pipe : pipes) {
            if (flow.isReached(pipe.from()) != flow.isReached(pipe.to())
                    && (pipe.bothWays() || flow.isReached(pipe.from()))) {
                blamed.set(pipe.component());
            }
        }
        for (int hazard = 0; hazard < victims.length; hazard++) {
            blamed.set(components + hazard, Arrays.stream(victims[hazard]).anyMatch(blamed::get));
        }
        return blamed;
    }
}
