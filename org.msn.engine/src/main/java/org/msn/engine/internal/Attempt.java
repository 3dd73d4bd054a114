package org.msn.engine.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.sample.Sampler;
import org.msn.engine.internal.sweep.SweepScope;

/**
 * Answers one question: exactly if that is within reach, else by certain bounds if they get tight, else by sampling.
 */
final class Attempt {
    /** The shares of the time that is left, so that there is always some for what comes next. */
    private static final double FOR_EXACT = 0.8;

    private static final double FOR_BOUNDS = 0.3;

    private final Strategy strategy;
    private final Method method;
    private final Question question;
    private final Watch watch;
    private final Interim interim;
    private long samples;

    Attempt(Strategy strategy, Question question, Watch watch) {
        this.strategy = strategy;
        this.question = question;
        this.watch = watch;
        method = strategy.method();
        interim = new Interim(question, strategy.precision());
    }

    Solution exact() {
        return method == Method.VECTORS
                ? PlanRoute.byVectors(new Layout(question), strategy.filter(), watch)
                : route().exactly(interim, watch);
    }

    Solution best() {
        if (method == Method.VECTORS) {
            return exact();
        }
        Route route = route();
        if (method == Method.SAMPLE) {
            return route.certainty()
                    .map(certain -> Solution.exact(
                            Answer.certain(method, certain.reliability().value() == 1)))
                    .orElseGet(() -> conclude(Optional.empty(), trying(() -> sample(route))));
        }
        // Decomposition loses nothing by being stopped, so it needs to keep no time back.
        Watch exact = method == Method.DECOMPOSE ? watch : watch.share(FOR_EXACT);
        List<Solution> found = new ArrayList<>();
        Optional<SolverException> obstacle = trying(() -> found.add(route.exactly(interim, exact.phase(1))));
        if (obstacle.isEmpty()) {
            return found.get(0);
        }
        boolean auto = method == Method.AUTO;
        Optional<SolverException> end =
                trying(() -> route.bound(interim, auto, auto ? watch.share(FOR_BOUNDS) : watch));
        if (route.exactAfterAll().isPresent()) {
            return Solution.exact(route.exactAfterAll().get());
        }
        if (auto && !interim.isPrecise()) {
            end = trying(() -> sample(route));
        }
        return conclude(obstacle, end);
    }

    private Route route() {
        boolean oneFlow =
                method != Method.DECOMPOSE && SweepScope.obstacle(question).isEmpty();
        return oneFlow || method == Method.SWEEP
                ? new FlowRoute(question, strategy.cache(), watch)
                : new PlanRoute(question, strategy, watch);
    }

    private void sample(Route route) {
        watch.check();
        Watch phase = watch.phase(1);
        double roundingError = Answer.roundingError(question.network());
        Sampler.Receiver receiver = (unreliability, count) -> {
            samples = count;
            interim.offer(Answer.estimate(unreliability, route.solved(), roundingError));
            phase.progress(interim.progress());
            return interim.isPrecise();
        };
        new Sampler(route.rest(), strategy.seed(), receiver, watch).run();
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
            return Optional.of(watch.outOfMemory());
        }
    }

    private Solution conclude(Optional<SolverException> obstacle, Optional<SolverException> end) {
        Answer answer = interim.best().orElseThrow(() -> obstacle.or(() -> end).orElseGet(watch::outOfTime));
        Stop.Reason reason = reason(end);
        String exactness = obstacle.filter(unused -> reason != Stop.Reason.REQUEST)
                .map(why -> "The exact value is out of reach: " + why.getMessage() + ". ")
                .orElse("");
        String work = answer.kind() == Result.Kind.ESTIMATE
                ? String.format(Locale.ROOT, "After %,d samples, ", samples)
                : "With these bounds, ";
        String goal = "the precision of "
                + BigDecimal.valueOf(strategy.precision())
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
        String why =
                switch (reason) {
                    case PRECISION -> work + goal + " is reached.";
                    case REQUEST -> "The computation was interrupted.";
                    case MEMORY -> work + "the memory does not allow " + goal + ".";
                    default -> work + "the time limit of " + watch.limits().seconds() + " came before " + goal + ".";
                };
        return new Solution(answer, Optional.empty(), Optional.of(new Stop(reason, exactness + why)));
    }

    private Stop.Reason reason(Optional<SolverException> end) {
        if (watch.isCutShort()) {
            return Stop.Reason.REQUEST;
        }
        if (interim.isPrecise()) {
            return Stop.Reason.PRECISION;
        }
        return end.filter(why -> why.reason() == SolverException.Reason.TIMEOUT).isPresent()
                ? Stop.Reason.TIMEOUT
                : Stop.Reason.MEMORY;
    }
}
