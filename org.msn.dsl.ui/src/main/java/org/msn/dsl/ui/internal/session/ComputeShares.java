package org.msn.dsl.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.msn.dsl.ui.internal.Preferences;
import org.msn.engine.Monitor;
import org.msn.engine.Solver;

/**
 * Divides the heap and the processors among the computations of all models. One gets what the command would. Two more
 * get a little each, so that a quick model is not held up by a slow one. Any others wait.
 */
public final class ComputeShares {
    private static final ComputeShares OF_WORKBENCH = new ComputeShares(
            Runtime.getRuntime().maxMemory(), Runtime.getRuntime().availableProcessors());

    /** A monitor sends no word when it cancels, so those that wait look this often. */
    private static final long LOOK_EVERY_MILLIS = 50;

    /** The largest first. */
    private final List<Share> shares;

    /** The monitor of the computation that holds each share, by the share's index. */
    private final Map<Integer, Monitor> holders = new HashMap<>();

    /** What one computation may take. */
    public record Share(long bytes, int threads) {}

    public ComputeShares(long heapBytes, int processors) {
        Share small = new Share(heapBytes / 16, 1);
        shares = List.of(new Share(heapBytes / 2, processors), small, small);
    }

    /**
     * Runs a computation with the user's solver, limited to a share. Not for the UI thread.
     *
     * @throws CancellationException if the monitor cancels before there is a share
     */
    public static void solve(Monitor monitor, Consumer<Solver> computation) {
        OF_WORKBENCH.run(
                monitor,
                share -> computation.accept(
                        Preferences.solver().withMemoryLimit(share.bytes()).withThreads(share.threads())));
    }

    /** The same with the bare share. */
    public void run(Monitor monitor, Consumer<Share> computation) {
        int index = acquire(monitor);
        try {
            computation.accept(shares.get(index));
        } finally {
            release(index);
        }
    }

    private synchronized int acquire(Monitor monitor) {
        try {
            while (!monitor.isCancelled()) {
                Optional<Integer> free = freeShare();
                if (free.isPresent()) {
                    holders.put(free.get(), monitor);
                    return free.get();
                }
                wait(LOOK_EVERY_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException();
    }

    /** Each edit cancels a computation and starts another, which should not make do with less than that one had. */
    private Optional<Integer> freeShare() {
        for (int index = 0; index < shares.size(); index++) {
            Monitor holder = holders.get(index);
            if (holder == null) {
                return Optional.of(index);
            }
            if (index == 0 && holder.isCancelled()) {
                break;
            }
        }
        return Optional.empty();
    }

    private synchronized void release(int index) {
        holders.remove(index);
        notifyAll();
    }
}
