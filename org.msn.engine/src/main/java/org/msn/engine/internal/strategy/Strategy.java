package org.msn.engine.internal.strategy;

import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.sweep.SweepCache;

/** How questions are to be answered. */
public record Strategy(Method method, Filter filter, double precision, long seed, SweepCache cache) {
    /** The exact answer if it is within reach, and otherwise the best that can be had. */
    public Solution solve(Question question, ComputeBudget compute) {
        return new MethodRun(this, question, compute).best();
    }

    /** The exact answer to a question that a report has to ask. Samples are of no use to it. */
    public Solution solveExactly(Question question, ComputeBudget compute) {
        Strategy exact = method == Method.SAMPLE ? new Strategy(Method.AUTO, filter, precision, seed, cache) : this;
        return new MethodRun(exact, question, compute).exact();
    }

    /** The same for many questions of one shape, which then share their sweeps. */
    public Strategy forSeries() {
        return cache.equals(SweepCache.NONE)
                ? new Strategy(method, filter, precision, seed, SweepCache.create())
                : this;
    }

    public Chance exactly(Question question, ComputeBudget compute) {
        return solveExactly(question, compute).answer().chance();
    }
}
