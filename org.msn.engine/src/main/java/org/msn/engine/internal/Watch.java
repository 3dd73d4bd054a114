package org.msn.engine.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.msn.engine.Monitor;
import org.msn.engine.Question;
import org.msn.engine.SolverException;

/** Holds one computation to its time and memory, and to its monitor. Every long loop calls {@link #check}. */
public final class Watch {
    private final Monitor monitor;
    private final long timeoutNanos;
    private final long memoryLimit;
    private final long start = System.nanoTime();
    private double done;

    public Watch(Monitor monitor, Duration timeout, long memoryLimit) {
        this.monitor = monitor;
        this.timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
        this.memoryLimit = memoryLimit;
    }

    /** A watch for work that is known to be short. */
    public static Watch unlimited() {
        return new Watch(Monitor.NONE, Duration.ofSeconds(Long.MAX_VALUE), Long.MAX_VALUE);
    }

    public void check() {
        if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The computation was cancelled");
        }
        if (System.nanoTime() - start > timeoutNanos) {
            String seconds =
                    BigDecimal.valueOf(timeoutNanos, 9).stripTrailingZeros().toPlainString();
            throw new SolverException(
                    SolverException.Reason.TIMEOUT, Question.Part.WHOLE, "the time limit of " + seconds + " s ran out");
        }
    }

    /** Ends the computation if it holds more than it may. */
    public void checkMemory(long bytesHeld) {
        if (bytesHeld > memoryLimit) {
            throw outOfMemory();
        }
    }

    public SolverException outOfMemory() {
        return new SolverException(
                SolverException.Reason.TOO_LARGE,
                Question.Part.WHOLE,
                "it needs more memory than the " + (memoryLimit >> 20) + " MB that it may use");
    }

    public void progress(double share) {
        if (share > done) {
            done = Math.min(share, 1);
            monitor.progress(done);
        }
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
