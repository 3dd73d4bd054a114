package org.msn.engine.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.question.WholeUnits;
import org.msn.engine.internal.sweep.SweepMethod;

/**
 * Answers one question: exactly if that is within reach, else by certain bounds if they get tight, else by sampling.
 */
final class MethodRun {
    /** The shares of the time that is left, so that there is always some for what comes next. */
    private static final double FOR_EXACT = 0.8;

    private static final double FOR_BOUNDS = 0.3;

    private final Strategy strategy;
    private final Method method;
    private final Question question;
    private final ComputeBudget compute;
    private final BestKnownResult bestKnown;

    MethodRun(Strategy strategy, Question question, ComputeBudget compute) {
        this.strategy = strategy;
        this.question = strategy.method() == Method.VECTORS ? question : WholeUnits.equivalent(question);
        this.compute = compute;
        method = strategy.method();
        bestKnown = new BestKnownResult(
                question,
                strategy.precision(),
                answer -> compute.announce(answer.kind(), answer.reliability(), answer.unreliability()));
    }

    Solution exact() {
        return method == Method.VECTORS
                ? GeneralChain.byVectors(new IndexedQuestion(question), strategy.filter(), compute)
                : chain().exactly(bestKnown, true, compute);
    }

    Solution best() {
        if (method == Method.VECTORS) {
            return exact();
        }
        MethodChain chain = chain();
        if (method == Method.SAMPLE) {
            return chain.certainty()
                    .map(certain -> Solution.exact(
                            Answer.certain(method, certain.reliability().value() == 1)))
                    .orElseGet(() ->
                            conclude(Optional.empty(), trying(() -> chain.sample(bestKnown, compute.phase(1)))));
        }
        // Decomposition loses nothing by being stopped, so it needs to keep no time back.
        ComputeBudget exact = method == Method.DECOMPOSE ? compute : compute.share(FOR_EXACT);
        List<Solution> found = new ArrayList<>();
        Optional<SolverException> obstacle =
                trying(() -> found.add(chain.exactly(bestKnown, method != Method.AUTO, exact.phase(1))));
        if (obstacle.isEmpty()) {
            return found.get(0);
        }
        boolean auto = method == Method.AUTO;
        Optional<SolverException> end =
                trying(() -> chain.bound(bestKnown, auto, auto ? compute.share(FOR_BOUNDS) : compute));
        if (auto && !bestKnown.isPrecise() && chain.exactAfterAll().isEmpty()) {
            end = trying(() -> chain.sample(bestKnown, compute.phase(1)));
        }
        return chain.exactAfterAll().isPresent()
                ? Solution.exact(chain.exactAfterAll().get())
                : conclude(obstacle, end);
    }

    private MethodChain chain() {
        return ConnectivityChain.of(question, strategy, compute).orElseGet(this::flowChain);
    }

    private MethodChain flowChain() {
        boolean oneFlow =
                switch (method) {
                    case SWEEP -> true;
                    case VECTORS, DECOMPOSE -> false;
                    case AUTO, SAMPLE -> SweepMethod.CAPABILITIES.covers(question);
                };
        return oneFlow
                ? new SingleFlowChain(question, strategy, compute)
                : new GeneralChain(question, strategy, compute);
    }

    /** Returns why some work did not get to its end. */
    private Optional<SolverException> trying(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (SolverException e) {
            if (e.reason() == SolverException.Reason.UNSUPPORTED) {
                throw e;
            }
            return Optional.of(e);
        } catch (OutOfMemoryError e) {
            // Others may have filled the heap. What this work held is garbage by now, and the next may need far less.
            return Optional.of(compute.outOfMemory());
        }
    }

    private Solution conclude(Optional<SolverException> obstacle, Optional<SolverException> end) {
        Answer answer =
                bestKnown.best().orElseThrow(() -> obstacle.or(() -> end).orElseGet(compute::outOfTime));
        Stop stop = new Stops(strategy.precision(), compute)
                .explain(obstacle, end, answer.kind(), bestKnown.samples(), bestKnown.isPrecise());
        return new Solution(answer, Optional.empty(), Optional.of(stop));
    }
}
