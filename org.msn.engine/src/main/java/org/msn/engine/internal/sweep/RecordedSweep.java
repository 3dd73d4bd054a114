package org.msn.engine.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.Question;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Labels;
import org.msn.engine.internal.flow.SingleFlow;

/**
 * Sweeps a network arc by arc, with no reductions, and keeps the transitions as a diagram. It also follows the outcomes
 * that hold a component at 0 or at its best, though they may have no chance, so the diagram gives every component's
 * importance.
 */
public final class RecordedSweep {
    private RecordedSweep() {}

    /**
     * The question must be within the {@link SweepScope}, and have a demand above 0. The watch ticks once for each
     * transition.
     */
    public static Diagram of(Question question, Watch watch) {
        Labels labels = new Labels();
        FlowGraph graph = Trials.bestOrdered(
                SingleFlow.labelled(question.network(), Questions.positiveDemands(question), labels), watch);
        List<Step> steps = Schedule.of(graph, labels);
        int planes = Cells.planes(graph.demand());
        Outlook outlook = new Outlook(steps, graph.demand(), watch);
        Diagram diagram = new Diagram();
        Layer layer = Layer.first(graph.demand());
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            Layer next = new Layer(Batch.keyLength(step.widthAfter(), planes, step.flagsKept() != 0), layer.size());
            Batch batch =
                    new Batch(step, planes, outlook.leastAfter(index), outlook.greatestAfter(index), layer.size());
            diagram.add(record(step, batch, layer, next, watch), watch);
            layer = next;
        }
        return diagram;
    }

    private static Diagram.Layer record(Step step, Batch batch, Layer layer, Layer next, Watch watch) {
        List<Step.Outcome> outcomes = new ArrayList<>(step.outcomes());
        int despiteThreats = -1;
        if (step.component() != null && step.failsOn() != 0) {
            Step.Outcome best = outcomes.get(outcomes.size() - 1);
            despiteThreats = outcomes.size();
            outcomes.add(new Step.Outcome(best.forward(), best.backward(), 0, 0));
        }
        watch.checkMemory((long) Integer.BYTES * layer.size() * outcomes.size());
        int[] successors = new int[Math.multiplyExact(layer.size(), outcomes.size())];
        for (int first = 0; first < layer.size(); ) {
            int count = batch.load(layer, first);
            for (int k = 0; k < outcomes.size(); k++) {
                watch.checkMemory(layer.bytes() + next.bytes());
                if (k == despiteThreats) {
                    batch.ignoreThreats();
                }
                long[][] keys = batch.apply(outcomes.get(k));
                for (int i = 0; i < count; i++) {
                    watch.tick();
                    successors[(first + i) * outcomes.size() + k] =
                            successor(batch, i, keys, outcomes.get(k).chance(), next);
                }
            }
            first += count;
        }
        return new Diagram.Layer(
                step.component(),
                outcomes.stream().mapToDouble(Step.Outcome::chance).toArray(),
                successors);
    }

    private static int successor(Batch batch, int lane, long[][] keys, double chance, Layer next) {
        // Only one component is held at a time, so a state that needs one to be held needs no second.
        if (batch.hopeless[lane] != 0 || (chance == 0 && batch.masses[lane] == 0)) {
            return Diagram.FAILS;
        }
        return batch.wanting[lane] == 0
                ? Diagram.WORKS
                : next.add(keys, lane, batch.hashes[lane], batch.masses[lane] * chance);
    }
}
