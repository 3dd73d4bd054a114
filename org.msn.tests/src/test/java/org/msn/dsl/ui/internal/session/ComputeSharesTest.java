package org.msn.dsl.ui.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.session.ComputeShares.Share;
import org.msn.engine.Monitor;

class ComputeSharesTest {
    private static final Share LARGE = new Share(800, 8);
    private static final Share SMALL = new Share(100, 1);

    private final ComputeShares shares = new ComputeShares(1600, 8);

    /** A computation in a thread of its own, which holds its share until it is ended. */
    private final class Computation implements Monitor {
        final CompletableFuture<Share> share = new CompletableFuture<>();
        final CompletableFuture<Void> end = new CompletableFuture<>();
        private final AtomicInteger looks = new AtomicInteger();
        private final CompletableFuture<Void> refused = new CompletableFuture<>();
        volatile boolean cancelled;

        Computation start() {
            new Thread(() -> {
                        try {
                            shares.run(this, given -> {
                                share.complete(given);
                                end.join();
                            });
                        } catch (CancellationException e) {
                            share.cancel(false);
                        }
                    })
                    .start();
            CompletableFuture.anyOf(share, refused).join();
            return this;
        }

        @Override
        public boolean isCancelled() {
            if (looks.incrementAndGet() == 2) {
                refused.complete(null);
            }
            return cancelled;
        }
    }

    @Test
    void threeComputeAtOnceAndAFourthGetsTheFirstShareThatIsFreed() {
        List<Computation> running =
                List.of(new Computation().start(), new Computation().start(), new Computation().start());
        assertEquals(
                List.of(LARGE, SMALL, SMALL),
                running.stream().map(each -> each.share.getNow(null)).toList());
        Computation fourth = new Computation().start();
        Computation fifth = new Computation().start();
        assertFalse(fourth.share.isDone());

        fifth.cancelled = true;
        assertThrows(CancellationException.class, fifth.share::join);
        running.get(0).end.complete(null);
        assertEquals(LARGE, fourth.share.join());
        fourth.end.complete(null);
        running.forEach(each -> each.end.complete(null));
    }

    @Test
    void anEditWaitsForTheShareOfTheComputationThatItCancelled() {
        Computation old = new Computation().start();
        old.cancelled = true;
        Computation next = new Computation().start();
        assertFalse(next.share.isDone());
        old.end.complete(null);
        assertEquals(LARGE, next.share.join());
        next.end.complete(null);
    }

    @Test
    void aComputationThatFailsGivesItsShareBack() {
        assertThrows(
                IllegalStateException.class,
                () -> shares.run(Monitor.NONE, share -> {
                    throw new IllegalStateException();
                }));
        shares.run(Monitor.NONE, share -> assertEquals(LARGE, share));
    }
}
