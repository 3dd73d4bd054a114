package org.msn.engine.internal.compute;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The time and the memory that one question may take. */
public record ResourceLimits(Duration timeout, long bytes) {
    public long nanos() {
        return TimeUnit.NANOSECONDS.convert(timeout);
    }

    /**
     * The time limit as an amount of work, which is counted in the nanoseconds that it takes on the benchmark machine.
     */
    public double work() {
        return (double) nanos();
    }

    /** The time as in "1.5 s". */
    public String seconds() {
        return BigDecimal.valueOf(nanos(), 9).stripTrailingZeros().toPlainString() + " s";
    }
}
