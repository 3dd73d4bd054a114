package org.msn.engine.internal.sweep;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Labels;

/**
 * The frontier sweep. By max-flow min-cut, all that the links taken so far contribute is a table of least cuts, so the
 * sweep keeps only a map from table to probability. Its cost is linear in the number of links, and steeply exponential
 * in the width of the frontier.
 */
final class Sweep {
    private final List<Step> steps;
    private final long demand;
    private final int planes;
    private final Outlook outlook;
    private final Watch watch;
    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();

    /** Prepares to take the links of a graph in the order in which it lists them. */
    Sweep(FlowGraph graph, Watch watch) {
        this.watch = watch;
        steps = Schedule.of(graph, new Labels());
        demand = graph.demand();
        planes = Cells.planes(demand);
        outlook = new Outlook(steps, demand, watch);
    }

    Chance run(DoubleConsumer progress) {
        double whole = steps.stream().mapToDouble(Sweep::effort).sum();
        double done = 0;
        Layer layer = Layer.first(demand);
        for (int i = 0; i < steps.size() && layer.size() > 0; i++) {
            double start = done / whole;
            double share = effort(steps.get(i)) / whole;
            layer = advance(layer, i, part -> progress.accept(start + part * share));
            done += effort(steps.get(i));
        }
        return new Chance(works.getAsDouble(), fails.getAsDouble());
    }

    /** Sums the numbers of tables after each step, each raised to a power. It gives up once the sum passes a limit. */
    double measure(double power, double limit) {
        double sum = 0;
        Layer layer = Layer.first(demand);
        for (int i = 0; i < steps.size() && layer.size() > 0; i++) {
            layer = advance(layer, i, part -> {});
            sum += StrictMath.pow(layer.size(), power);
            if (sum > limit) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return sum;
    }

    private static double effort(Step step) {
        return Math.pow(6, step.widthBefore());
    }

    private Layer advance(Layer layer, int index, DoubleConsumer progress) {
        Step step = steps.get(index);
        layer.releaseBefore(0);
        Batch batch = new Batch(step, planes, outlook.leastAfter(index), outlook.greatestAfter(index), layer.size());
        Layer next = new Layer(Batch.keyLength(step.widthAfter(), planes, step.flagsKept() != 0), layer.size());
        int first = 0;
        while (first < layer.size()) {
            int count = batch.load(layer, first);
            for (Step.Outcome outcome : step.outcomes()) {
                watch.check();
                watch.checkMemory(outlook.bytes() + layer.bytes() + next.bytes());
                sort(batch, count, outcome, next);
            }
            first += count;
            layer.releaseBefore(first);
            progress.accept((double) first / layer.size());
        }
        return next;
    }

    /** Success and failure are summed apart, which gives each its full relative precision. */
    private void sort(Batch batch, int count, Step.Outcome outcome, Layer next) {
        long[][] keys = batch.apply(outcome);
        double worked = 0;
        double failed = 0;
        int undecided = 0;
        for (int i = 0; i < count; i++) {
            double mass = batch.masses[i] * outcome.chance();
            if (batch.hopeless[i] != 0) {
                failed += mass;
            } else if (batch.wanting[i] == 0) {
                worked += mass;
            } else {
                batch.undecided[undecided++] = i;
            }
        }
        next.prefetch(batch.undecided, undecided, batch.hashes, batch.wanting);
        for (int k = 0; k < undecided; k++) {
            int i = batch.undecided[k];
            next.add(keys, i, batch.hashes[i], batch.masses[i] * outcome.chance());
        }
        watch.countTransitions(count);
        works.add(worked);
        fails.add(failed);
    }
}
