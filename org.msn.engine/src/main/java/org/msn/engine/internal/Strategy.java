package org.msn.engine.internal;

import java.util.Optional;
import java.util.function.Supplier;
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
    /** The steps that {@code auto} gives the vectors at first: a second or two. */
    private static final long VECTOR_TICKS = 4_000_000;

    public Solution solve(Question question, Watch watch) {
        return switch (method) {
            case SWEEP -> bySweep(question, watch);
            case VECTORS -> byVectors(question, watch);
            case DECOMPOSE -> byDecomposition(question, watch);
            case AUTO -> byAnyMethod(question, watch);
        };
    }

    /** Decomposition comes last, as it holds little memory and has bounds to show whenever it is stopped. */
    private Solution byAnyMethod(Question question, Watch watch) {
        Optional<Solution> exact = SweepScope.obstacle(question).isEmpty()
                ? ifExact(() -> bySweep(question, watch), watch)
                : ifExact(() -> byVectors(question, watch.share(0.25).attempt(VECTOR_TICKS)), watch)
                        // Few states with countless plans suit the one method, and the reverse the other.
                        .or(() -> ifExact(
                                () -> byDecomposition(question, watch.share(0.1).quiet()), watch))
                        .or(() -> ifExact(
                                () -> byVectors(question, watch.share(0.6).quiet()), watch));
        return exact.orElseGet(() -> byDecomposition(question, watch));
    }

    private static Optional<Solution> ifExact(Supplier<Solution> attempt, Watch whole) {
        try {
            return Optional.of(attempt.get())
                    .filter(solution -> solution.answer().kind() == Result.Kind.EXACT);
        } catch (SolverException e) {
            whole.check();
            return Optional.empty();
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
