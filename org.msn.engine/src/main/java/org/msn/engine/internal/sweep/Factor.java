package org.msn.engine.internal.sweep;

import java.util.List;
import java.util.function.Consumer;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Bounds;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Labels;

/** One independent part of a flow, with its links in a good order, and the ways to sweep it. */
final class Factor {
    /** The work after which a sweep first secures some bounds, and the work that it spends on them. */
    private static final double LONG_WORK = 1.5e9;

    static final double QUICK_WORK = 1e8;

    /** A sweep that keeps fewer tables than this drops nearly everything. */
    static final int FEWEST_TABLES = 256;

    final List<Step> steps;
    final long demand;
    final Forecast forecast;

    Factor(FlowGraph ordered) {
        steps = Schedule.of(ordered, new Labels());
        demand = ordered.demand();
        forecast = new Forecast(steps, demand);
    }

    /** Sweeps exactly, and hands on the bounds that it reaches on the way. */
    Chance exactly(Consumer<Bounds> reached, Watch watch) {
        forecast.judge(0, 1, watch);
        Sweep sweep = new Sweep(steps, demand, watch);
        double work = 0;
        try {
            while (!sweep.isOver()) {
                double before = work;
                work += sweep.tables() * forecast.workForATable(sweep.stepsDone());
                if (before < LONG_WORK && work >= LONG_WORK) {
                    secureBounds(reached, watch);
                }
                sweep.step();
                forecast.judge(sweep.stepsDone(), sweep.tables(), watch);
            }
        } catch (SolverException e) {
            reached.accept(sweep.bounds());
            throw e;
        }
        return sweep.bounds().decided();
    }

    /** An unfinished sweep has decided next to nothing, so this is what there is to show if it is interrupted. */
    private void secureBounds(Consumer<Bounds> reached, Watch watch) {
        long tables = Math.min(
                (long) (QUICK_WORK / forecast.workForATable()),
                forecast.tablesThatFit(watch.limits().bytes() / 8));
        if (tables >= FEWEST_TABLES) {
            reached.accept(keeping((int) tables, watch.quiet()).bounds());
        }
    }

    /** Sweeps with only so many of the likeliest tables. */
    Sweep keeping(int tables, Watch watch) {
        Sweep sweep = new Sweep(steps, demand, watch);
        while (!sweep.isOver()) {
            sweep.keepLikeliest(tables);
            sweep.step();
        }
        return sweep;
    }
}
