package org.msn.engine.internal.sample;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Probability;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Watch;

/**
 * Estimates an unreliability, however small, by annealed importance sampling (Neal 2001) with splitting.
 *
 * <p>A state is drawn at a heat at which failures are common. If it fails, it is cooled to the real distributions in a
 * few steps that keep it failing. The product of the steps' weights has the unreliability as its mean. Where failures
 * are common anyway, this is plain sampling.
 */
public final class Sampler {
    private static final int SAMPLES_IN_A_BATCH = 16;
    private static final int FIRST_BATCHES = 16;
    private static final int MOST_BATCHES = 1024;

    /** From this unreliability on, plain samples give more for their cost. */
    private static final double COMMON = 0.03;

    /** Fewer samples say too little about their own variance. */
    private static final int FEWEST_WEIGHTED = 256;

    private final Structure structure;
    private final Crew crew;
    private final Watch watch;
    private final Receiver receiver;

    /** Takes each estimate of the unreliability in turn. */
    public interface Receiver {
        /** Tells whether it will do. */
        boolean accept(Probability unreliability, long samples);
    }

    /** The structure must be able both to fail and to work. */
    public Sampler(Structure structure, long seed, Receiver receiver, Watch watch) {
        this.structure = structure;
        this.receiver = receiver;
        this.watch = watch;
        crew = new Crew(structure, seed, watch);
    }

    /** Returns once an estimate will do, or throws when the time is up. */
    public void run() {
        Ladder ladder = Ladder.plain(new Heat(structure.chances(), 1));
        Tally tally = new Tally();
        for (int round = 0; round < 2; round++) {
            if (sample(ladder, tally)) {
                return;
            }
        }
        if (tally.sum() < COMMON * tally.count()) {
            ladder = new Pilot(structure.chances(), crew).ladder();
            tally = new Tally();
        }
        while (!sample(ladder, tally)) {
            watch.check();
        }
    }

    /** One round. Its size depends only on the samples so far, and its batches are added in their order. */
    private boolean sample(Ladder ladder, Tally tally) {
        int batches = (int) Math.max(FIRST_BATCHES, Math.min(tally.count() / SAMPLES_IN_A_BATCH / 16, MOST_BATCHES));
        @Nullable Tally[] done = new Tally[batches];
        try {
            crew.forEach(batches, (walker, index, random) -> {
                Tally batch = new Tally();
                char[] state = new char[structure.chances().size()];
                for (int i = 0; i < SAMPLES_IN_A_BATCH; i++) {
                    batch.add(ladder.sample(walker, state, random));
                }
                done[index] = batch;
            });
        } catch (SolverException e) {
            // To skip a batch and take a later one would favour the samples that are quick.
            Arrays.stream(done).takeWhile(Objects::nonNull).forEach(tally::add);
            report(ladder, tally);
            throw e;
        }
        Arrays.stream(done).forEach(tally::add);
        return report(ladder, tally);
    }

    private boolean report(Ladder ladder, Tally tally) {
        if (ladder.isPlain()) {
            return tally.count() > 0 && receiver.accept(tally.ofShare(), tally.count());
        }
        return tally.count() >= FEWEST_WEIGHTED
                && tally.sum() > 0
                && receiver.accept(
                        tally.ofWeights(ladder.logScale(), ladder.heats().get(0).power), tally.count());
    }
}
