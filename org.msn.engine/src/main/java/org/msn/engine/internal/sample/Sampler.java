package org.msn.engine.internal.sample;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Probability;
import org.msn.engine.SolverException;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.system.TestPool;

/**
 * Estimates an unreliability, however small, by annealed importance sampling (Neal 2001) with splitting.
 *
 * <p>A state is drawn at a stage at which failures are common. If it fails, it is cooled to the real distributions in a
 * few steps that keep it failing. The product of the steps' weights has the unreliability as its mean. Where failures
 * are common anyway, this is plain sampling.
 *
 * <p>A sample takes about one test for each step and each variable that the failure depends on. The number of samples
 * grows with the square of 1 / precision.
 */
public final class Sampler {
    private static final int SAMPLES_IN_A_BATCH = 16;
    private static final int FIRST_BATCHES = 16;
    private static final int MOST_BATCHES = 1024;

    /** From this unreliability on, plain samples give more for their cost. */
    static final double COMMON = 0.03;

    /** Fewer samples say too little about their own variance. */
    private static final int FEWEST_WEIGHTED = 256;

    private final MonotoneSystem system;
    private final WalkerPool walkers;
    private final ComputeBudget compute;
    private final Receiver receiver;

    /** Takes each estimate of the unreliability in turn. */
    public interface Receiver {
        /** Tells whether it will do. */
        boolean accept(Probability unreliability, long samples);
    }

    /** The system must be able both to fail and to work. */
    public Sampler(TestPool tests, long seed, Receiver receiver, ComputeBudget compute) {
        system = tests.system();
        this.receiver = receiver;
        this.compute = compute;
        walkers = new WalkerPool(tests, seed, compute);
    }

    /** Returns once an estimate will do, or throws when the time is up or a state stays undecided. */
    public void run() {
        AnnealingSchedule schedule = AnnealingSchedule.plain(new TemperedDistribution(system.variables(), 1));
        SampleStatistics statistics = new SampleStatistics();
        for (int round = 0; round < 2; round++) {
            if (sample(schedule, statistics)) {
                return;
            }
        }
        if (statistics.sum() < COMMON * statistics.count()) {
            schedule = new PilotRun(system.variables(), walkers).schedule();
            statistics = new SampleStatistics();
        }
        while (!sample(schedule, statistics)) {
            compute.check();
        }
    }

    /** One round. Its size depends only on the samples so far, and its batches are added in their order. */
    private boolean sample(AnnealingSchedule schedule, SampleStatistics statistics) {
        int batches =
                (int) Math.max(FIRST_BATCHES, Math.min(statistics.count() / SAMPLES_IN_A_BATCH / 16, MOST_BATCHES));
        @Nullable SampleStatistics[] done = new SampleStatistics[batches];
        try {
            walkers.forEach(batches, (walker, index, random) -> {
                SampleStatistics batch = new SampleStatistics();
                char[] state = new char[system.variables().size()];
                for (int i = 0; i < SAMPLES_IN_A_BATCH; i++) {
                    batch.add(schedule.sample(walker, state, random));
                }
                done[index] = batch;
            });
        } catch (SolverException e) {
            // To skip a batch and take a later one would favour the samples that are quick.
            Arrays.stream(done).takeWhile(Objects::nonNull).forEach(statistics::add);
            report(schedule, statistics);
            throw e;
        }
        Arrays.stream(done).forEach(statistics::add);
        return report(schedule, statistics);
    }

    private boolean report(AnnealingSchedule schedule, SampleStatistics statistics) {
        if (schedule.isPlain()) {
            return statistics.count() > 0 && receiver.accept(statistics.ofShare(), statistics.count());
        }
        return statistics.count() >= FEWEST_WEIGHTED
                && statistics.sum() > 0
                && receiver.accept(
                        statistics.ofWeights(
                                schedule.logScale(), schedule.stages().get(0).power),
                        statistics.count());
    }
}
