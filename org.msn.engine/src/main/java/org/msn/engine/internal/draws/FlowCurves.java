package org.msn.engine.internal.draws;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.SingleFlow;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.question.WholeUnits;
import org.msn.engine.internal.reduce.Reduction;
import org.msn.engine.internal.sweep.ThroughputSweeps;

/**
 * The distribution of the greatest flow, for scenarios that come down to one flow. Those that differ only in the amount
 * of a single demand share one, so a load profile of any length costs one convolution or sweep.
 */
final class FlowCurves {
    private static final long WORK_TO_PREPARE_AN_ELEMENT = 10_000;

    /** For each scenario. */
    final Chance[] chances;

    final double[] shortfalls;

    private FlowCurves(int scenarios) {
        chances = new Chance[scenarios];
        shortfalls = new double[scenarios];
    }

    /** Empty where they are not one flow, or take more than so much work. */
    static Optional<FlowCurves> of(List<Scenario> scenarios, double mostWork, ComputeBudget whole) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        Map<Network, Integer> networks = new IdentityHashMap<>();
        for (int index = 0; index < scenarios.size(); index++) {
            Question question = scenarios.get(index).question();
            Object key = question.demands().size() > 1
                    ? index
                    : List.of(
                            networks.computeIfAbsent(question.network(), unused -> networks.size()),
                            question.budget(),
                            question.timeLimit());
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(index);
        }
        if (groups.size() > Mixture.FEW_SCENARIOS && scenarios.get(0).question().demands().size() > 1) {
            // Each would be a sweep of its own, in units as fine as its amounts.
            return Optional.empty();
        }
        FlowCurves curves = new FlowCurves(scenarios.size());
        ComputeBudget compute = whole.quiet();
        try {
            return compute.within((long) mostWork, () -> {
                int left = groups.size();
                for (List<Integer> group : groups.values()) {
                    long before = compute.work();
                    if (!curves.solve(group, scenarios, compute)) {
                        return Optional.empty();
                    }
                    compute.expect((double) (compute.work() - before) * --left);
                }
                return Optional.of(curves);
            });
        } catch (UndecidedException | SolverException e) {
            whole.check();
            return Optional.empty();
        }
    }

    private boolean solve(List<Integer> group, List<Scenario> scenarios, ComputeBudget compute) {
        Question first = scenarios.get(group.get(0)).question();
        compute.spend(WORK_TO_PREPARE_AN_ELEMENT
                * (first.network().arcs().size() + first.demands().size()));
        List<Rational> totals = group.stream()
                .map(index -> Questions.totalAmount(scenarios.get(index).question()))
                .toList();
        Rational greatest = Collections.max(totals);
        Question asked = first.demands().size() > 1
                ? first
                : Questions.forAmount(first, Rational.of(greatest.ceiling(), BigInteger.ONE));
        Question whole = WholeUnits.equivalent(asked);
        if (greatest.signum() > 0 && !SingleFlow.CAPABILITIES.covers(whole)) {
            return false;
        }
        Rational units = greatest.signum() == 0
                ? Rational.ONE
                : Questions.totalAmount(whole).dividedBy(Questions.totalAmount(asked));
        Levels flow = greatest.signum() == 0
                ? Levels.ZERO
                : flow(SingleFlow.of(whole.network(), Questions.positiveDemands(whole)), compute);
        long[] values = flow.values().stream().mapToLong(Long::longValue).toArray();
        // For each value: the chance of it or more, of less, and the mean of what is short of it.
        double[] atLeast = new double[values.length + 1];
        double[] less = new double[values.length + 1];
        double[] missing = new double[values.length];
        for (int i = 0, mirrored = values.length - 1; i < values.length; i++, mirrored--) {
            atLeast[mirrored] = atLeast[mirrored + 1] + Math.max(Double.MIN_VALUE, flow.chance(mirrored));
            less[i + 1] = less[i] + Math.max(Double.MIN_VALUE, flow.chance(i));
            missing[i] = i == 0 ? 0 : missing[i - 1] + less[i] * (values[i] - values[i - 1]);
        }
        for (int i = 0; i < group.size(); i++) {
            Rational wanted = totals.get(i).times(units);
            int found = Arrays.binarySearch(values, wanted.ceiling().longValueExact());
            int enough = found >= 0 ? found : -found - 1;
            chances[group.get(i)] = new Chance(atLeast[enough], less[enough]);
            shortfalls[group.get(i)] = enough == 0
                    ? 0
                    : (missing[enough - 1]
                                    + less[enough]
                                            * wanted.minus(Rational.of(values[enough - 1]))
                                                    .toDouble())
                            / units.toDouble();
        }
        return true;
    }

    private static Levels flow(FlowGraph graph, ComputeBudget compute) {
        long top = graph.greatestFlow(compute);
        if (top == 0 || graph.leastFlow(compute) == top) {
            return Levels.certain(top);
        }
        Levels flow = Levels.certain(top);
        for (FlowGraph part : Reduction.inSeries(graph.inUnits(value -> Math.min(value, top)), compute)) {
            boolean oneLink =
                    part.links().size() == 1 && part.links().get(0).hazards().isEmpty();
            flow = flow.min(
                    oneLink
                            ? part.links().get(0).outOf(FlowGraph.SOURCE)
                            : Levels.of(possible(part, ThroughputSweeps.distribution(part, compute), compute)));
        }
        compute.spend(300L * flow.size());
        return flow;
    }

    /** The least and the greatest flow are possible even where their probabilities have underflowed. */
    private static NavigableMap<Long, Double> possible(
            FlowGraph part, NavigableMap<Long, Double> chances, ComputeBudget compute) {
        chances.values().removeIf(chance -> chance == 0);
        chances.putIfAbsent(part.leastFlow(compute), 0.0);
        chances.putIfAbsent(part.greatestFlow(compute), 0.0);
        return chances;
    }
}
