package org.msn.engine.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;

/**
 * The frontier sweep. By max-flow min-cut, all that the links taken so far contribute is a table of least cuts, so the
 * sweep keeps only a map from table to probability. Its cost is linear in the number of links, and steeply exponential
 * in the width of the frontier.
 *
 * <p>It carries the frontier-based search of Sekine, Imai and Tani (1995) over from connectivity to flows.
 */
final class FrontierSweep {
    private final List<Step> steps;
    private final int planes;
    private final RemainingCutBounds remaining;
    private final ComputeBudget compute;

    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final Sum dropped = Sum.create();
    private final double wholeEffort;
    private double effortDone;
    private double open = 1;
    private Layer layer;
    private int done;

    FrontierSweep(List<Step> steps, long demand, ComputeBudget compute) {
        this.steps = steps;
        this.compute = compute;
        planes = Cells.planes(demand);
        remaining = new RemainingCutBounds(steps, demand, compute);
        layer = Layer.first(demand);
        wholeEffort = steps.stream().mapToDouble(FrontierSweep::effort).sum();
    }

    boolean isOver() {
        return done == steps.size() || layer.size() == 0;
    }

    int stepsDone() {
        return done;
    }

    int tables() {
        return layer.size();
    }

    /** What the steps so far have shown. Once the sweep is over, only what it dropped is open. */
    Bounds bounds() {
        return new Bounds(works.getAsDouble(), fails.getAsDouble(), open + dropped.getAsDouble());
    }

    void step() {
        take(prepare(), 0);
    }

    /** Takes a step, and returns its transitions as a {@link Diagram.Layer} has them. */
    int[] recordStep(long bytesRecorded) {
        LayerTransition advance = prepare();
        int[] successors = advance.record();
        take(advance, bytesRecorded + (long) Integer.BYTES * successors.length);
        return successors;
    }

    /** Drops all but so many tables. The bounds are right again after the next step. */
    void keepLikeliest(int most) {
        if (layer.size() > most) {
            dropped.add(layer.keepLikeliest(most, kept -> {}));
        }
    }

    /**
     * The same after a recorded step, whose transitions it leads to the tables' new numbers or to the open terminal.
     */
    void keepLikeliest(int most, int[] successors) {
        if (layer.size() > most) {
            IntStream.Builder numbers = IntStream.builder();
            int[] next = {0};
            dropped.add(layer.keepLikeliest(most, kept -> numbers.add(kept ? next[0]++ : Diagram.OPEN)));
            int[] renumbered = numbers.build().toArray();
            Arrays.setAll(successors, i -> successors[i] < 0 ? successors[i] : renumbered[successors[i]]);
        }
    }

    private LayerTransition prepare() {
        return new LayerTransition(
                steps.get(done), planes, remaining.leastAfter(done), remaining.greatestAfter(done), layer, compute);
    }

    private void take(LayerTransition advance, long bytesHeld) {
        double effort = effort(steps.get(done));
        layer = advance.run(
                remaining.bytes() + bytesHeld, part -> compute.progress((effortDone + part * effort) / wholeEffort));
        Bounds shares = advance.shares();
        works.add(shares.works());
        fails.add(shares.fails());
        open = shares.open();
        done++;
        effortDone += effort;
        compute.progress(effortDone / wholeEffort);
    }

    private static double effort(Step step) {
        return Math.pow(6, step.widthBefore());
    }
}
