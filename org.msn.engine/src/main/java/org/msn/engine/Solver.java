package org.msn.engine;

import java.time.Duration;
import java.util.Objects;
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.sweep.SweepMethod;

/** Answers questions. The same question gets the same numbers on every run. */
public final class Solver {
    /** The time that one question may take unless {@link #withTimeout} says otherwise. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    private final Method method;
    private final Duration timeout;
    private final long memoryLimit;

    private Solver(Method method, Duration timeout, long memoryLimit) {
        this.method = Objects.requireNonNull(method);
        this.timeout = timeout;
        this.memoryLimit = memoryLimit;
    }

    /** Returns a solver that chooses its method, and gives each question 60 seconds and half of the heap. */
    public static Solver standard() {
        return new Solver(Method.AUTO, DEFAULT_TIMEOUT, Runtime.getRuntime().maxMemory() / 2);
    }

    /** Returns a copy that uses the given method. */
    public Solver withMethod(Method method) {
        return new Solver(method, timeout, memoryLimit);
    }

    /** Returns a copy that gives each question this much time. */
    public Solver withTimeout(Duration timeout) {
        Arguments.require(timeout.compareTo(Duration.ZERO) > 0, "A timeout must be positive", timeout);
        return new Solver(method, timeout, memoryLimit);
    }

    /** Returns a copy whose tables may take about this many bytes for each question. */
    public Solver withMemoryLimit(long bytes) {
        Arguments.require(bytes > 0, "A memory limit must be positive", bytes);
        return new Solver(method, timeout, bytes);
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
            watch.check();
            Answer answer = SweepMethod.answer(question, watch);
            watch.progress(1);
            return new Result(question, answer, watch.elapsed());
        } catch (OutOfMemoryError e) {
            // Others may have filled the heap. All that this question held is garbage by now, so it is safe to go on.
            throw watch.outOfMemory();
        }
    }
}
