package org.msn.engine.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.msn.engine.Monitor;
import org.msn.engine.Question;
import org.msn.engine.SolverException;

/**
 * Holds one computation to its time and memory, and to its monitor. Every long loop calls {@link #check} or {@link
 * #tick}.
 */
public final class Watch {
    private static final int TICKS_PER_CHECK = 64;

    private final Run run;
    private final long deadline;
    private final long mostTicks;
    private final boolean reportsProgress;
    private long ticks;

    /** What all the watches of one computation share. */
    private static final class Run {
        private final Monitor monitor;
        private final long timeoutNanos;
        private final long memoryLimit;
        private final long start = System.nanoTime();
        private double done;
        private long transitions;

        Run(Monitor monitor, long timeoutNanos, long memoryLimit) {
            this.monitor = monitor;
            this.timeoutNanos = timeoutNanos;
            this.memoryLimit = memoryLimit;
        }
    }

    public Watch(Monitor monitor, Duration timeout, long memoryLimit) {
        this(
                new Run(monitor, TimeUnit.NANOSECONDS.convert(timeout), memoryLimit),
                TimeUnit.NANOSECONDS.convert(timeout),
                Long.MAX_VALUE,
                true);
    }

    private Watch(Run run, long deadline, long mostTicks, boolean reportsProgress) {
        this.run = run;
        this.deadline = deadline;
        this.mostTicks = mostTicks;
        this.reportsProgress = reportsProgress;
    }

    /** A watch for work that is known to be short. */
    public static Watch unlimited() {
        return new Watch(Monitor.NONE, Duration.ofSeconds(Long.MAX_VALUE), Long.MAX_VALUE);
    }

    /** A watch for a part of the work, which may use a share of the time that is left. */
    public Watch share(double ofTimeLeft) {
        long now = nanosUsed();
        return new Watch(
                run,
                Math.min(deadline, now + (long) Math.min((deadline - now) * ofTimeLeft, Long.MAX_VALUE / 2.0)),
                mostTicks,
                reportsProgress);
    }

    /**
     * A watch for an attempt, which ends as too large after so many ticks. Unlike a time, that is the same on every
     * run.
     */
    public Watch attempt(long allowedTicks) {
        return new Watch(run, deadline, allowedTicks, false);
    }

    /** A watch for work whose progress says nothing about that of the whole. */
    public Watch quiet() {
        return new Watch(run, deadline, mostTicks, false);
    }

    public void check() {
        if (run.monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The computation was cancelled");
        }
        if (nanosUsed() > deadline) {
            String seconds =
                    BigDecimal.valueOf(run.timeoutNanos, 9).stripTrailingZeros().toPlainString();
            throw new SolverException(
                    SolverException.Reason.TIMEOUT,
                    Question.Part.WHOLE,
                    "it does not fit into the time limit of " + seconds + " s");
        }
    }

    /** Counts one small step of work, for loops that are too tight to read the clock each time. */
    public void tick() {
        if (++ticks % TICKS_PER_CHECK == 0) {
            check();
            if (ticks > mostTicks) {
                throw tooLarge("it takes too many steps");
            }
        }
    }

    /** Counts the transitions of sweeps, as a measure of their cost that is the same on every run. */
    public void countTransitions(int more) {
        run.transitions += more;
    }

    public long transitions() {
        return run.transitions;
    }

    public boolean hasRoomFor(long bytes) {
        return bytes <= run.memoryLimit;
    }

    /** Ends the computation if it holds more than it may. */
    public void checkMemory(long bytesHeld) {
        if (!hasRoomFor(bytesHeld)) {
            throw outOfMemory();
        }
    }

    public SolverException outOfMemory() {
        return tooLarge("it needs more memory than the " + (run.memoryLimit >> 20) + " MB that it may use");
    }

    public static SolverException tooLarge(String why) {
        return new SolverException(SolverException.Reason.TOO_LARGE, Question.Part.WHOLE, why);
    }

    public void progress(double share) {
        if (reportsProgress && share > run.done) {
            run.done = Math.min(share, 1);
            run.monitor.progress(run.done);
        }
    }

    public Duration elapsed() {
        return Duration.ofNanos(nanosUsed());
    }

    private long nanosUsed() {
        return System.nanoTime() - run.start;
    }
}
