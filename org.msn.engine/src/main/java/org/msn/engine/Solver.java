package org.msn.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.msn.engine.internal.DeepStack;
import org.msn.engine.internal.Limits;
import org.msn.engine.internal.Solution;
import org.msn.engine.internal.Strategy;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.Workers;
import org.msn.engine.internal.report.Findings;
import org.msn.engine.internal.report.Pruning;
import org.msn.engine.internal.report.Reporter;
import org.msn.engine.internal.sweep.SweepCache;
import org.msn.engine.internal.vectors.MinimalVectors;

/**
 * Answers questions. The same question gets the same numbers on every run and for any number of threads, unless the
 * time limit cuts the work short.
 */
public final class Solver {
    /** The time that one question may take unless {@link #withTimeout} says otherwise. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    /** The precision unless {@link #withPrecision} says otherwise. */
    public static final double DEFAULT_PRECISION = 0.01;

    /** The seed unless {@link #withSeed} says otherwise. */
    public static final long DEFAULT_SEED = 1;

    /** The share of the time that the reliability may take if reports are still to come. */
    private static final double SHARE_BEFORE_REPORTS = 0.8;

    /** No method has work for more. */
    private static final int MOST_THREADS = 64;

    private final Strategy strategy;
    private final Limits limits;
    private final int threads;

    private Solver(Strategy strategy, Limits limits, int threads) {
        this.strategy = strategy;
        this.limits = limits;
        this.threads = Math.min(threads, MOST_THREADS);
    }

    /**
     * Returns a solver that chooses its method, and gives each question 60 seconds, half of the heap and all
     * processors.
     */
    public static Solver standard() {
        return new Solver(
                new Strategy(Method.AUTO, Filter.AUTO, DEFAULT_PRECISION, DEFAULT_SEED, SweepCache.NONE),
                new Limits(DEFAULT_TIMEOUT, Runtime.getRuntime().maxMemory() / 2),
                Runtime.getRuntime().availableProcessors());
    }

    /** Returns a copy that uses the given method. */
    public Solver withMethod(Method method) {
        return with(new Strategy(
                Objects.requireNonNull(method),
                strategy.filter(),
                strategy.precision(),
                strategy.seed(),
                strategy.cache()));
    }

    /** Returns a copy that finds d-MPs with the given filter, for {@link Method#VECTORS} and {@link Report#DMPS}. */
    public Solver withFilter(Filter filter) {
        return with(new Strategy(
                strategy.method(),
                Objects.requireNonNull(filter),
                strategy.precision(),
                strategy.seed(),
                strategy.cache()));
    }

    /**
     * Returns a copy that stops, where the exact value is out of reach, once the half-width of the unreliability's
     * interval is at most this share of it.
     */
    public Solver withPrecision(double precision) {
        Arguments.require(precision > 0 && precision < 1, "A precision must lie between 0 and 1", precision);
        return with(new Strategy(strategy.method(), strategy.filter(), precision, strategy.seed(), strategy.cache()));
    }

    /** Returns a copy that draws its samples from this seed. */
    public Solver withSeed(long seed) {
        return with(new Strategy(strategy.method(), strategy.filter(), strategy.precision(), seed, strategy.cache()));
    }

    /**
     * Returns a copy for a series of questions that differ in their probabilities. It keeps its sweeps, so from the
     * third question on it is far quicker. The last digits of a result may then depend on the questions before it.
     */
    public Solver forSeries() {
        return with(new Strategy(
                strategy.method(), strategy.filter(), strategy.precision(), strategy.seed(), SweepCache.create()));
    }

    private Solver with(Strategy other) {
        return new Solver(other, limits, threads);
    }

    /** Returns a copy that gives each question this much time. */
    public Solver withTimeout(Duration timeout) {
        Arguments.require(timeout.compareTo(Duration.ZERO) > 0, "A timeout must be positive", timeout);
        return new Solver(strategy, new Limits(timeout, limits.bytes()), threads);
    }

    /** Returns a copy whose tables may take about this many bytes for each question. */
    public Solver withMemoryLimit(long bytes) {
        Arguments.require(bytes > 0, "A memory limit must be positive", bytes);
        return new Solver(strategy, new Limits(limits.timeout(), bytes), threads);
    }

    /** Returns a copy that uses at most this many threads. */
    public Solver withThreads(int threads) {
        Arguments.require(threads > 0, "The number of threads must be positive", threads);
        return new Solver(strategy, limits, threads);
    }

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
    public Result solve(Question question, Monitor monitor) {
        Workers workers = new Workers(threads, DeepStack.bytesFor(question));
        Watch watch = new Watch(monitor, limits, workers);
        try (workers) {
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
        Solution solution = strategy.solve(
                asked,
                question.reports().isEmpty()
                        ? watch
                        : watch.share(SHARE_BEFORE_REPORTS).phase(0.5));
        Findings findings = Reporter.make(question.reports(), asked, strategy, solution, watch);
        watch.progress(1);
        if (question.pruning() == 0) {
            return new Result(question, solution.answer(), solution.stop(), findings, watch.elapsed());
        }
        String pruned = "The network was pruned, so its reliability is a lower bound on that of the whole one.";
        Stop stop = solution.stop()
                .map(early -> new Stop(early.reason(), pruned + " " + early.explanation()))
                .orElseGet(() -> new Stop(Stop.Reason.PRUNING, pruned));
        return new Result(question, solution.answer().asLowerBound(), Optional.of(stop), findings, watch.elapsed());
    }
}
