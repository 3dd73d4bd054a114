package org.msn.engine;

import java.time.Duration;
import java.util.Objects;
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.DeepStack;
import org.msn.engine.internal.Solution;
import org.msn.engine.internal.Strategy;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.report.Findings;
import org.msn.engine.internal.report.Pruning;
import org.msn.engine.internal.report.Reporter;
import org.msn.engine.internal.vectors.MinimalVectors;

/** Answers questions. The same question gets the same numbers on every run. */
public final class Solver {
    /** The time that one question may take unless {@link #withTimeout} says otherwise. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    /** The share of the time that the reliability may take if reports are still to come. */
    private static final double SHARE_BEFORE_REPORTS = 0.8;

    private final Strategy strategy;
    private final Duration timeout;
    private final long memoryLimit;

    private Solver(Strategy strategy, Duration timeout, long memoryLimit) {
        this.strategy = strategy;
        this.timeout = timeout;
        this.memoryLimit = memoryLimit;
    }

    /** Returns a solver that chooses its method, and gives each question 60 seconds and half of the heap. */
    public static Solver standard() {
        return new Solver(
                new Strategy(Method.AUTO, Filter.AUTO),
                DEFAULT_TIMEOUT,
                Runtime.getRuntime().maxMemory() / 2);
    }

    /** Returns a copy that uses the given method. */
    public Solver withMethod(Method method) {
        return new Solver(new Strategy(Objects.requireNonNull(method), strategy.filter()), timeout, memoryLimit);
    }

    /** Returns a copy that finds d-MPs with the given filter, for {@link Method#VECTORS} and {@link Report#DMPS}. */
    public Solver withFilter(Filter filter) {
        return new Solver(new Strategy(strategy.method(), Objects.requireNonNull(filter)), timeout, memoryLimit);
    }

    /** Returns a copy that gives each question this much time. */
    public Solver withTimeout(Duration timeout) {
        Arguments.require(timeout.compareTo(Duration.ZERO) > 0, "A timeout must be positive", timeout);
        return new Solver(strategy, timeout, memoryLimit);
    }

    /** Returns a copy whose tables may take about this many bytes for each question. */
    public Solver withMemoryLimit(long bytes) {
        Arguments.require(bytes > 0, "A memory limit must be positive", bytes);
        return new Solver(strategy, timeout, bytes);
    }

    /**
     * Answers a question.
     *
     * @throws SolverException if it cannot be answered, at all or within the limits
     * @throws CancellationException if the thread is interrupted
     */
    public Result solve(Question question) {
        return solve(question, Monitor.NONE);
    }

    /**
     * Answers a question, under a monitor.
     *
     * @throws SolverException if it cannot be answered, at all or within the limits
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public Result solve(Question question, Monitor monitor) {
        Watch watch = new Watch(monitor, timeout, memoryLimit);
        try {
            return DeepStack.call(question, () -> solve(question, watch));
        } catch (OutOfMemoryError e) {
            // Others may have filled the heap. All that this question held is garbage by now, so it is safe to go on.
            throw watch.outOfMemory();
        }
    }

    private Result solve(Question question, Watch watch) {
        watch.check();
        MinimalVectors.require(question, strategy.filter());
        Question asked = Pruning.apply(question, watch);
        Solution solution =
                strategy.solve(asked, question.reports().isEmpty() ? watch : watch.share(SHARE_BEFORE_REPORTS));
        Findings findings = Reporter.make(question.reports(), asked, strategy, solution, watch);
        watch.progress(1);
        Answer answer = question.pruning() > 0 ? solution.answer().asLowerBound() : solution.answer();
        return new Result(question, answer, findings, watch.elapsed());
    }
}
