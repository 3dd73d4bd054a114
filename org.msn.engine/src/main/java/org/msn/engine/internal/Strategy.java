package org.msn.engine.internal;

import java.util.Optional;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.sweep.SweepMethod;
import org.msn.engine.internal.sweep.SweepScope;
import org.msn.engine.internal.vectors.VectorsMethod;

/** Picks the method for a question, and runs it. */
public record Strategy(Method method, Filter filter) {
    /** The steps that {@code auto} gives the vectors before it turns to decomposition: a second or two. */
    private static final long VECTOR_TICKS = 4_000_000;

    public Solution solve(Question question, Watch watch) {
        return switch (method) {
            case SWEEP -> bySweep(question, watch);
            case VECTORS -> byVectors(question, watch);
            case DECOMPOSE -> byDecomposition(question, watch);
            case AUTO -> byAnyMethod(question, watch);
        };
    }

    private Solution byAnyMethod(Question question, Watch watch) {
        try {
            return SweepScope.obstacle(question).isEmpty()
                    ? bySweep(question, watch)
                    : byVectors(question, watch.share(0.5).attempt(VECTOR_TICKS));
        } catch (SolverException e) {
            // Decomposition holds little memory, and has bounds to show whenever it is stopped.
            watch.check();
            return byDecomposition(question, watch);
        }
    }

    private static Solution bySweep(Question question, Watch watch) {
        return new Solution(SweepMethod.answer(question, watch), Optional.empty());
    }

    private Solution byVectors(Question question, Watch watch) {
        VectorsMethod vectors = new VectorsMethod(new Layout(question), filter, watch);
        return new Solution(vectors.answer(watch), Optional.of(vectors));
    }

    private static Solution byDecomposition(Question question, Watch watch) {
        return new Solution(Decomposition.answer(new Layout(question), watch), Optional.empty());
    }

    /** The exact answer to a question that a report has to ask. */
    public Chance exactly(Question question, Watch watch) {
        Answer answer = solve(question, watch).answer();
        // Only the end of the time leaves an answer inexact.
        if (answer.kind() != Result.Kind.EXACT) {
            watch.check();
        }
        return answer.chance();
    }
}
