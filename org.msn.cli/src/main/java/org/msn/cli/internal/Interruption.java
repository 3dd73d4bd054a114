package org.msn.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a command that is interrupted hand in what it has before the process ends. */
public final class Interruption {
    /** Writing the results may be slow, but a command that hangs must not make Ctrl-C useless. */
    private static final long SECONDS_OF_GRACE = 5;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean deferred;
    private volatile boolean requested;

    /** From now on there is something worth waiting for. */
    void defer() {
        deferred = true;
    }

    public void request() {
        requested = true;
    }

    boolean isRequested() {
        return requested;
    }

    void finish() {
        finished.countDown();
    }

    /** The shutdown hook. Java ends the process, with the signal's status, once it returns. */
    void requestAndWait() {
        request();
        try {
            finished.await(deferred ? SECONDS_OF_GRACE : 0, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
