package org.msn.engine;

import java.time.Duration;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;

/**
 * Answers questions. The same question gets the same numbers on every run and for any number of threads, unless the
 * time limit cuts the work short.
 *
 * <p>Get one from {@link #standard}. This class is not for programs to extend: later releases add to it.
 */
public abstract class Solver {
    /** The time that one question may take unless {@link #withTimeout} says otherwise. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    /** The precision unless {@link #withPrecision} says otherwise. */
    public static final double DEFAULT_PRECISION = 0.01;

    /** The seed unless {@link #withSeed} says otherwise. */
    public static final long DEFAULT_SEED = 1;

    /** The implementation is a service, so that this package depends on nothing that depends on it. */
    private static final class Standard {
        static final ServiceLoader.Provider<Solver> PROVIDER =
                ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).stream()
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalStateException("The engine's META-INF/services folder is missing"));
    }

    /** For the engine's own implementation. */
    protected Solver() {}

    /**
     * Returns a solver that chooses its method, and gives each question 60 seconds, half of the heap and all
     * processors.
     */
    public static Solver standard() {
        return Standard.PROVIDER.get();
    }

    /** Returns a copy that uses the given method. */
    public abstract Solver withMethod(Method method);

    /** Returns a copy that finds d-MPs with the given filter, for {@link Method#VECTORS} and {@link Report#DMPS}. */
    public abstract Solver withFilter(Filter filter);

    /**
     * Returns a copy that stops, where the exact value is out of reach, once the half-width of the unreliability's
     * interval is at most this share of it.
     *
     * @throws IllegalArgumentException unless it lies strictly between 0 and 1
     */
    public abstract Solver withPrecision(double precision);

    /** Returns a copy that draws its samples from this seed. */
    public abstract Solver withSeed(long seed);

    /**
     * Returns a copy for a series of questions that differ in their probabilities. It keeps its sweeps, so from the
     * third question on it is far quicker. The last digits of a result may then depend on the questions before it.
     */
    public abstract Solver forSeries();

    /**
     * Returns a copy that gives each question this much time.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public abstract Solver withTimeout(Duration timeout);

    /**
     * Returns a copy whose tables may take about this many bytes for each question.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public abstract Solver withMemoryLimit(long bytes);

    /**
     * Returns a copy that uses at most this many threads.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public abstract Solver withThreads(int threads);

    /**
     * Answers a question. Check the result's {@link Result#kind}: it is exact only if that is within the limits.
     *
     * @throws SolverException if the method does not apply, or nothing at all is found within the limits
     * @throws CancellationException if the thread is interrupted
     */
    public Result solve(Question question) {
        return solve(question, Monitor.NONE);
    }

    /**
     * Answers a question, under a monitor.
     *
     * @throws SolverException if the method does not apply, or nothing at all is found within the limits
     * @throws CancellationException if the monitor cancels, or the thread is interrupted
     */
    public abstract Result solve(Question question, Monitor monitor);
}
