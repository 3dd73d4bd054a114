package org.msn.engine.internal.sweep;

import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.Bounds;
import org.msn.engine.internal.Watch;

/**
 * The frontier sweep. By max-flow min-cut, all that the links taken so far contribute is a table of least cuts, so the
 * sweep keeps only a map from table to probability. Its cost is linear in the number of links, and steeply exponential
 * in the width of the frontier.
 */
final class Sweep {
    private final List<Step> steps;
    private final int planes;
    private final Outlook outlook;
    private final Watch watch;

    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final Sum dropped = Sum.create();
    private final double wholeEffort;
    private double effortDone;
    private double open = 1;
    private Layer layer;
    private int done;

    Sweep(List<Step> steps, long demand, Watch watch) {
        this.steps = steps;
        this.watch = watch;
        planes = Cells.planes(demand);
        outlook = new Outlook(steps, demand, watch);
        layer = Layer.first(demand);
        wholeEffort = steps.stream().mapToDouble(Sweep::effort).sum();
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
        Advance advance = prepare();
        int[] successors = advance.record();
        take(advance, bytesRecorded + (long) Integer.BYTES * successors.length);
        return successors;
    }

    /** Drops all but so many tables. The bounds are right again after the next step. */
    void keepLikeliest(int most) {
        if (layer.size() > most) {
            dropped.add(layer.keepLikeliest(most));
        }
    }

    private Advance prepare() {
        return new Advance(
                steps.get(done), planes, outlook.leastAfter(done), outlook.greatestAfter(done), layer, watch);
    }

    private void take(Advance advance, long bytesHeld) {
        double effort = effort(steps.get(done));
        layer = advance.run(
                outlook.bytes() + bytesHeld, part -> watch.progress((effortDone + part * effort) / wholeEffort));
        Bounds shares = advance.shares();
        works.add(shares.works());
        fails.add(shares.fails());
        open = shares.open();
        done++;
        effortDone += effort;
        watch.progress(effortDone / wholeEffort);
    }

    private static double effort(Step step) {
        return Math.pow(6, step.widthBefore());
    }
}
