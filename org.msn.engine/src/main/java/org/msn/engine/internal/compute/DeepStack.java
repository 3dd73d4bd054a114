package org.msn.engine.internal.compute;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.msn.engine.Question;

/** Gives work the stack that it needs. The searches recurse along paths, and a path may have 100,000 arcs. */
public final class DeepStack {
    private static final int ELEMENTS_THAT_FIT_ANY_STACK = 200;
    private static final int AMOUNT_THAT_FITS_ANY_STACK = 10;
    private static final long BYTES_PER_ELEMENT = 4096;

    /** It is only reserved, and not used until the search gets there. */
    private static final long BASE_BYTES = 64L << 20;

    private DeepStack() {}

    /** The size of the stack for a question, or 0 if any will do. */
    public static long bytesFor(Question question) {
        long elements = (long) question.demands().size()
                * (question.network().arcs().size() + question.network().nodes().size());
        boolean smallAmounts =
                question.demands().stream().allMatch(demand -> demand.amount() <= AMOUNT_THAT_FITS_ANY_STACK);
        return elements <= ELEMENTS_THAT_FIT_ANY_STACK && smallAmounts
                ? 0
                : BASE_BYTES + Math.min(elements * BYTES_PER_ELEMENT, 1L << 30);
    }

    public static <T> T call(Question question, Supplier<T> work) {
        long bytes = bytesFor(question);
        if (bytes == 0) {
            return work.get();
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread worker = new Thread(null, () -> result.completeAsync(work, Runnable::run), "msn-solver", bytes);
        worker.start();
        try {
            worker.join();
        } catch (InterruptedException e) {
            worker.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException("The computation was cancelled");
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
