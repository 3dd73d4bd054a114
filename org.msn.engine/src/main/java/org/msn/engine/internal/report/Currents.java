package org.msn.engine.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.msn.engine.Arc;
import org.msn.engine.Demand;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Topology;

/**
 * The delivery currents of Chou and Lin: each arc is a resistor, with its mean capacity over its lead as the
 * conductance.
 *
 * <p>The potentials come from sparse Gaussian elimination, the node of least degree first. On a network each step is a
 * star-mesh transformation, which subtracts nothing, so conductances of very different sizes lose no digits.
 *
 * <p>It takes O(n w²) for n nodes, where w is the greatest degree at which one is eliminated.
 */
public final class Currents {
    /** Potentials that differ by less than this share are equal but for rounding. */
    private static final double ROUNDING = 1e-14;

    private final List<Map<Integer, Double>> conductances = new ArrayList<>();
    private final ComputeBudget compute;
    private long entries;

    private Currents(int nodes, ComputeBudget compute) {
        this.compute = compute;
        IntStream.range(0, nodes).forEach(node -> conductances.add(new LinkedHashMap<>()));
    }

    public static Map<String, Double> byName(Question question, ComputeBudget compute) {
        double[] currents =
                of(new Topology(question.network()), question.demands().get(0), Question.Part.REPORTS, compute);
        Map<String, Double> byName = new LinkedHashMap<>();
        question.network().arcs().forEach(arc -> byName.put(arc.name(), currents[byName.size()]));
        return Collections.unmodifiableMap(byName);
    }

    /** Each arc's current from tail to head, with the demand's sources at potential 1 and its sinks at 0. */
    static double[] of(Topology topology, Demand demand, Question.Part asker, ComputeBudget compute) {
        double[] conductance = topology.network().arcs().stream()
                .mapToDouble(arc -> conductance(arc, asker))
                .toArray();
        Currents circuit = new Currents(topology.nodes(), compute);
        for (int arc = 0; arc < conductance.length; arc++) {
            circuit.connect(topology.from(2 * arc), topology.to(2 * arc), conductance[arc]);
        }
        BitSet fixed = topology.nodes(demand.sinks());
        fixed.or(topology.nodes(demand.sources()));
        Deque<Integer> eliminated = circuit.eliminateAllBut(fixed);
        // Near potential 1 the digits are in the distance from 1, so that is solved for as well.
        double[] up = circuit.potentials(eliminated, topology.nodes(demand.sources()));
        double[] down = circuit.potentials(eliminated, topology.nodes(demand.sinks()));
        return IntStream.range(0, conductance.length)
                .mapToDouble(arc -> {
                    int tail = topology.from(2 * arc);
                    int head = topology.to(2 * arc);
                    return conductance[arc] == 0
                            ? 0
                            : conductance[arc]
                                    * (up[tail] < 0.5
                                            ? difference(up[tail], up[head])
                                            : difference(down[head], down[tail]));
                })
                .toArray();
    }

    private static double difference(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.max(a, b) ? 0 : a - b;
    }

    private static double conductance(Arc arc, Question.Part asker) {
        double conductance = arc.capacity().orElseThrow().mean() / arc.lead().toDouble();
        if (!Double.isFinite(conductance)) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED,
                    asker,
                    "delivery currents need a lead above 0, which '" + arc.name() + "' lacks");
        }
        return conductance;
    }

    private void connect(int a, int b, double conductance) {
        if (conductance > 0) {
            entries += conductances.get(a).containsKey(b) ? 0 : 2;
            conductances.get(a).merge(b, conductance, Double::sum);
            conductances.get(b).merge(a, conductance, Double::sum);
        }
    }

    /** Returns the nodes, the last to go first. Each keeps the conductances that it had when it went. */
    private Deque<Integer> eliminateAllBut(BitSet fixed) {
        TreeSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(node -> conductances.get(node).size())
                        .thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, conductances.size()).filter(node -> !fixed.get(node)).forEach(waiting::add);
        Deque<Integer> eliminated = new ArrayDeque<>();
        while (!waiting.isEmpty()) {
            int node = waiting.first();
            waiting.remove(node);
            eliminated.push(node);
            List<Map.Entry<Integer, Double>> star =
                    List.copyOf(conductances.get(node).entrySet());
            double total = star.stream().mapToDouble(Map.Entry::getValue).sum();
            star.forEach(ray -> waiting.remove(ray.getKey()));
            for (int i = 0; i < star.size(); i++) {
                compute.check();
                compute.checkMemory(entries * 100);
                conductances.get(star.get(i).getKey()).remove(node);
                for (int j = 0; j < i; j++) {
                    connect(
                            star.get(i).getKey(),
                            star.get(j).getKey(),
                            star.get(i).getValue() / total * star.get(j).getValue());
                }
            }
            star.stream()
                    .map(Map.Entry::getKey)
                    .filter(other -> !fixed.get(other))
                    .forEach(waiting::add);
        }
        return eliminated;
    }

    private double[] potentials(Deque<Integer> eliminated, BitSet atOne) {
        double[] potential = new double[conductances.size()];
        atOne.stream().forEach(node -> potential[node] = 1);
        for (int node : eliminated) {
            double total = 0;
            for (Map.Entry<Integer, Double> ray : conductances.get(node).entrySet()) {
                potential[node] += ray.getValue() * potential[ray.getKey()];
                total += ray.getValue();
            }
            potential[node] = total == 0 ? 0 : potential[node] / total;
        }
        return potential;
    }
}
