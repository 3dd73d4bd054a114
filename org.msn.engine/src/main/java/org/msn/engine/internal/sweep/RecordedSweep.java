package org.msn.engine.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.msn.engine.Question;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Labels;
import org.msn.engine.internal.flow.SingleFlow;
import org.msn.engine.internal.question.Questions;

/**
 * Sweeps a network arc by arc, with no reductions, and keeps the transitions as a diagram. It also follows the outcomes
 * that hold a component at 0 or at its best, though they may have no chance, so the diagram gives every component's
 * importance.
 */
public final class RecordedSweep {
    /**
     * The chance that the outcome which holds a component at its best counts with, at least, when tables are ranked.
     */
    private static final double LEAST_AT_BEST = 0.05;

    private final List<Step> steps;
    private final long demand;
    private final Forecast forecast;

    /** The question must come down to one flow, and have a demand above 0. */
    public RecordedSweep(Question question, ComputeBudget compute) {
        Labels labels = new Labels();
        FlowGraph graph = OrderTrials.bestOrdered(
                SingleFlow.labelled(question.network(), Questions.positiveDemands(question), labels), compute);
        steps = Schedule.of(graph, labels).stream()
                .map(RecordedSweep::withSheltered)
                .toList();
        demand = graph.demand();
        forecast = new Forecast(steps, demand);
    }

    /** The whole diagram. */
    public Diagram exactly(long mostTransitions, ComputeBudget compute) {
        forecast.judge(0, 1, compute);
        FrontierSweep sweep = new FrontierSweep(steps, demand, compute);
        Diagram diagram = new Diagram();
        long transitions = 0;
        for (Step step : steps) {
            transitions += (long) sweep.tables() * step.outcomes().size();
            if (transitions > mostTransitions) {
                throw ComputeBudget.tooLarge("it takes too many steps");
            }
            diagram.add(layer(step, sweep.recordStep(Integer.BYTES * transitions)), compute);
            forecast.judge(sweep.stepsDone(), sweep.tables(), compute);
        }
        return diagram;
    }

    /**
     * The diagram of only so many tables in each layer. They are ranked as if held outcomes were not rare, or none that
     * needs one would be kept. The diagram has the real chances.
     *
     * @param leastAtZero the chance that a component at 0 counts with, at least
     */
    public Diagram keeping(int tables, double leastAtZero, ComputeBudget compute) {
        FrontierSweep sweep = new FrontierSweep(
                steps.stream().map(step -> raised(step, leastAtZero)).toList(), demand, compute);
        Diagram diagram = new Diagram();
        long transitions = 0;
        for (Step step : steps) {
            int[] successors = sweep.recordStep(Integer.BYTES * transitions);
            transitions += successors.length;
            sweep.keepLikeliest(tables, successors);
            diagram.add(layer(step, successors), compute);
        }
        return diagram;
    }

    /** The work of a sweep that keeps one table. */
    public double workForATable() {
        return forecast.workForATable();
    }

    /** The most tables that can be kept within the memory, of which the diagram and the passes over it get half. */
    public long tablesThatFit(long bytes) {
        long recorded = steps.stream()
                .mapToLong(step -> (long) Integer.BYTES * step.outcomes().size() + Double.BYTES)
                .sum();
        return Math.min(forecast.tablesThatFit(bytes / 2), bytes / 2 / Math.max(1, recorded));
    }

    private static Diagram.Layer layer(Step step, int[] successors) {
        return new Diagram.Layer(
                step.component(),
                step.outcomes().stream().mapToDouble(Step.Outcome::chance).toArray(),
                successors);
    }

    private static Step raised(Step step, double leastAtZero) {
        if (step.component() == null) {
            return step;
        }
        double[] chances =
                step.outcomes().stream().mapToDouble(Step.Outcome::chance).toArray();
        chances[0] = Math.max(chances[0], leastAtZero);
        chances[chances.length - 1] = Math.max(chances[chances.length - 1], LEAST_AT_BEST);
        double sum = Arrays.stream(chances).sum();
        return step.withOutcomes(IntStream.range(0, chances.length)
                .mapToObj(k -> step.outcomes().get(k).withChance(chances[k] / sum))
                .toList());
    }

    /** Adds the outcome that holds a component at its best though a hazard has struck it. */
    private static Step withSheltered(Step step) {
        if (step.component() == null || step.failsOn() == 0) {
            return step;
        }
        List<Step.Outcome> outcomes = new ArrayList<>(step.outcomes());
        Step.Outcome best = outcomes.get(outcomes.size() - 1);
        outcomes.add(new Step.Outcome(best.forward(), best.backward(), 0, 0, true));
        return step.withOutcomes(outcomes);
    }
}
