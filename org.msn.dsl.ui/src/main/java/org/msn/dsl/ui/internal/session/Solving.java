package org.msn.dsl.ui.internal.session;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.msn.dsl.internal.run.QuestionKey;
import org.msn.engine.DesignPoint;
import org.msn.engine.Monitor;
import org.msn.engine.Probability;
import org.msn.engine.Result;
import org.msn.report.internal.content.ResultSoFar;

/** Follows and steers the solving of one question. That may outlast the text that asked it. For any thread. */
final class Solving implements Monitor {
    private final QuestionKey key;
    private final BooleanSupplier jobCancelled;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean cancelled;
    private volatile boolean stopped;
    private volatile double done;
    private volatile Optional<ResultSoFar> known = Optional.empty();

    Solving(QuestionKey key, BooleanSupplier jobCancelled) {
        this.key = key;
        this.jobCancelled = jobCancelled;
    }

    QuestionKey key() {
        return key;
    }

    double done() {
        return done;
    }

    Optional<ResultSoFar> known() {
        return known;
    }

    void cancel() {
        cancelled = true;
    }

    /** Ends it with what it has reached. */
    void stop() {
        stopped = true;
    }

    void end() {
        ended.countDown();
    }

    /** Tells whether it has ended, after a short wait. */
    boolean awaitEnd() {
        return Uninterruptibles.awaitUninterruptibly(ended, 50, TimeUnit.MILLISECONDS);
    }

    @Override
    public boolean isCancelled() {
        return cancelled || jobCancelled.getAsBoolean();
    }

    @Override
    public boolean wantsResultNow() {
        return stopped;
    }

    @Override
    public void progress(double share) {
        done = share;
    }

    /** During a search, an interval may be that of any design that is tried. */
    @Override
    public void improved(Result.Kind kind, Probability reliability, Probability unreliability) {
        if (known.flatMap(ResultSoFar::price).isEmpty()) {
            known = Optional.of(new ResultSoFar(kind, unreliability, Optional.empty()));
        }
    }

    @Override
    public void found(DesignPoint design) {
        known = Optional.of(new ResultSoFar(design.kind(), design.unreliability(), Optional.of(design.price())));
    }
}
