package org.msn.engine.internal.sweep;

import java.util.ArrayList;
import java.util.List;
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
    private RecordedSweep() {}

    /** The question must come down to one flow, and have a demand above 0. */
    public static Diagram of(Question question, long mostTransitions, ComputeBudget compute) {
        Labels labels = new Labels();
        FlowGraph graph = OrderTrials.bestOrdered(
                SingleFlow.labelled(question.network(), Questions.positiveDemands(question), labels), compute);
        List<Step> steps = Schedule.of(graph, labels).stream()
                .map(RecordedSweep::withSheltered)
                .toList();
        Forecast forecast = new Forecast(steps, graph.demand());
        forecast.judge(0, 1, compute);
        FrontierSweep sweep = new FrontierSweep(steps, graph.demand(), compute);
        Diagram diagram = new Diagram();
        long transitions = 0;
        for (Step step : steps) {
            transitions += (long) sweep.tables() * step.outcomes().size();
            if (transitions > mostTransitions) {
                throw ComputeBudget.tooLarge("it takes too many steps");
            }
            double[] chances =
                    step.outcomes().stream().mapToDouble(Step.Outcome::chance).toArray();
            diagram.add(
                    new Diagram.Layer(step.component(), chances, sweep.recordStep(Integer.BYTES * transitions)),
                    compute);
            forecast.judge(sweep.stepsDone(), sweep.tables(), compute);
        }
        return diagram;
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
